package org.hyperwidth.internal.format.witness;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hyperwidth.Status;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.Violation;
import org.hyperwidth.internal.io.Json;
import org.hyperwidth.internal.io.JsonInput;
import org.hyperwidth.internal.io.Source;
import org.hyperwidth.internal.run.Refinement;
import org.jspecify.annotations.Nullable;

/** Our own JSON, and the way into BalancedGo's. */
final class JsonWitness {
  private record Node(
      int number, String id, @Nullable String parent, boolean saysParent, int line) {}

  private JsonWitness() {}

  static WitnessFile read(Source source, Hypergraph hypergraph) {
    return JsonInput.read(
        source, json -> document(json, new WitnessFileBuilder(source, hypergraph)));
  }

  private static WitnessFile document(JsonInput json, WitnessFileBuilder claim) throws IOException {
    boolean found = false;

    Status status = null;
    Rational lower = null;
    Rational atMost = null;
    ProofClaim proof = null;

    Map<String, Rational> member = null;
    FamilyClaim family = null;
    json.beginObject("a result");
    for (String field = json.nextField(); field != null; field = json.nextField()) {
      claim.annex.saw(field);
      switch (field) {
        case "format" -> checkFormat(json);
        case "measure" -> claim.measure = json.text();
        case "upper" -> claim.width = json.number();
        case "parameters" -> claim.parameters = json.map("parameters", JsonInput::text);
        case "decomposition" -> decomposition(json, claim);
        case "bags" -> bags(json, claim);
        case "status" -> status = status(json);
        case "member" -> member = json.map("the member", JsonInput::number);
        case "decompositions", "atom_decompositions" ->
            family =
                new FamilyClaim(
                    Map.of(),
                    json.list(field, item -> alternative(item, claim)),
                    field.startsWith("atom"),
                    List.of(),
                    null);
        case "pool" -> family = PoolJson.read(json, claim, item -> alternative(item, claim));
        case "lower" -> lower = json.number();
        case "at_most" -> atMost = json.isNull() ? null : json.number();
        case "proof" -> proof = json.isNull() ? null : ProofJson.read(json, claim.hypergraph);
        case "free" ->
            claim.refinement =
                claim.refinement.and(
                    new Refinement(true, json.list(field, JsonInput::text), false, false));
        case "keys" ->
            claim.refinement =
                claim.refinement.and(new Refinement(false, null, json.isTrue(), false));
        case "filters" ->
            claim.refinement =
                claim.refinement.and(new Refinement(false, null, false, json.isTrue()));
        case "Root" -> BalancedGo.read(json, claim);
        case "backbone" -> claim.annex.backbone = alternative(json, claim);
        default -> claim.annex.read(field, json);
      }
      if (WitnessReader.OWN_FIELDS.contains(field)) {
        if (found) {
          throw json.error("there are two decompositions");
        }
        found = true;
      }
    }
    if (!found || (family != null && family.decompositions().isEmpty())) {
      throw json.error("there is no \"decomposition\"");
    }
    if (status == Status.OPTIMAL
        && lower != null
        && claim.width != null
        && !lower.equals(claim.width)) {
      claim.mismatch(Violation.Kind.WIDTH, "the file claims to be optimal, but its bounds differ");
    }
    if ((status == Status.AT_MOST || status == Status.EXCEEDS) && atMost == null) {
      throw json.error("the status " + status + " needs \"at_most\"");
    }
    claim.answer = new Answer(status, lower, atMost, proof);
    if (family != null) {
      claim.family = family.with(Objects.requireNonNullElse(member, Map.of()));
    } else if (member != null) {
      json.source().leaveUnchecked(Annex.named("member"));
    }
    return claim.build(claim.observedCovers(), false);
  }

  private static Status status(JsonInput json) throws IOException {
    String text = json.text();
    return Stream.of(Status.values())
        .filter(status -> status.toString().equals(text))
        .findFirst()
        .orElseThrow(
            () -> json.error("the status '" + text + "' is none of " + List.of(Status.values())));
  }

  /** Reads a further decomposition, of which only the tree and the bags count. */
  private static WitnessFile alternative(JsonInput json, WitnessFileBuilder whole)
      throws IOException {
    WitnessFileBuilder claim = whole.another();
    decomposition(json, claim);

    if (claim.observedCovers() != CoverKind.NONE) {
      json.source().leaveUnchecked(Annex.named("cover"));
    }
    return claim.build(CoverKind.NONE, false);
  }

  private static void checkFormat(JsonInput json) throws IOException {
    if (!json.number().equals(Rational.of(Json.FORMAT))) {
      throw json.error(
          "this is format " + json.text() + ", and this release reads format " + Json.FORMAT);
    }
  }

  private static void decomposition(JsonInput json, WitnessFileBuilder claim) throws IOException {
    boolean found = false;
    json.beginObject("a decomposition");
    for (String field = json.nextField(); field != null; field = json.nextField()) {
      if (field.equals("bags")) {
        bags(json, claim);
        found = true;
      } else {
        Annex.skip(field, json);
      }
    }
    if (!found) {
      throw json.error("the decomposition has no \"bags\"");
    }
  }

  private static void bags(JsonInput json, WitnessFileBuilder claim) throws IOException {
    List<Node> nodes = json.list("bags", item -> bag(item, claim));
    if (nodes.size() > 1 && nodes.stream().noneMatch(Node::saysParent)) {
      throw claim.error(
          nodes.get(1).line, "not a witness in a known format: no bag has a \"parent\"");
    }
    Map<String, Node> byId = new HashMap<>();
    for (Node node : nodes) {
      if (byId.put(node.id, node) != null) {
        throw claim.error(node.line, "bag " + node.id + " appears twice");
      }
    }
    for (Node node : nodes) {
      if (node.parent != null) {
        Node parent = byId.get(node.parent);
        if (parent == null) {
          throw claim.error(
              node.line, "the parent " + node.parent + " of bag " + node.id + " does not exist");
        }
        claim.link(parent.number, node.number);
      }
    }
  }

  private static Node bag(JsonInput json, WitnessFileBuilder claim) throws IOException {
    json.beginObject("a bag");
    int line = json.line();
    String id = null;
    String parent = null;
    boolean saysParent = false;
    List<String> vertices = null;
    Map<String, Rational> cover = null;
    for (String field = json.nextField(); field != null; field = json.nextField()) {
      switch (field) {
        case "id" -> id = json.text();
        case "parent" -> {
          parent = json.isNull() ? null : json.text();
          saysParent = true;
        }
        case "vertices" -> vertices = json.list("vertices", JsonInput::text);
        case "cover" -> cover = json.isNull() ? null : json.map("a cover", JsonInput::number);
        default -> Annex.skip(field, json);
      }
    }
    if (id == null || vertices == null) {
      throw json.error("a bag needs \"id\" and \"vertices\"");
    }
    return new Node(claim.add(id, vertices, cover), id, parent, saysParent, line);
  }

  static void write(Hypergraph hypergraph, Decomposition decomposition, Writer out)
      throws IOException {
    try (JsonGenerator json = Json.generator(out)) {
      json.writeStartObject();
      json.writeNumberField("format", Json.FORMAT);
      json.writeFieldName("decomposition");
      Json.writeDecomposition(json, hypergraph, decomposition);
      json.writeEndObject();
    }
    out.write('\n');
  }
}
