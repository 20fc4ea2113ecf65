package org.hyperwidth.internal.solve;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import org.hyperwidth.internal.io.Json;

/** Writes format 1 of a result. */
public final class AnswerJson {
  private AnswerJson() {}

  public static void write(Answer answer, Writer out) throws IOException {
    try (JsonGenerator json = Json.generator(out)) {
      json.writeStartObject();
      json.writeNumberField("format", Json.FORMAT);
      json.writeStringField("measure", answer.measure());
      json.writeStringField("status", answer.status().toString());
      json.writeStringField("lower", answer.lower().toString());
      json.writeStringField("upper", answer.upper().toString());
      if (answer.settings().atMost != null) {
        json.writeStringField("at_most", answer.settings().atMost.toString());
      }
      json.writeNumberField("seconds", BigDecimal.valueOf(Math.round(answer.seconds() * 1000), 3));
      if (!answer.settings().parameters.isEmpty()) {
        Json.writeMap(json, "parameters", answer.settings().parameters);
      }
      json.writeFieldName("decomposition");
      Json.writeDecomposition(json, answer.hypergraph(), answer.decomposition());
      json.writeEndObject();
    }
    out.write('\n');
  }
}
