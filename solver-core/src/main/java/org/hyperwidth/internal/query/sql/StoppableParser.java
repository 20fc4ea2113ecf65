package org.hyperwidth.internal.query.sql;

import net.sf.jsqlparser.parser.CCJSqlParser;
import net.sf.jsqlparser.parser.StringProvider;
import net.sf.jsqlparser.parser.feature.Feature;

/** The parser's own flag only cuts some choices short. It also asks for options all the time. */
public final class StoppableParser extends CCJSqlParser {
  private final Runnable checkpoint;

  public StoppableParser(String text, Runnable checkpoint) {
    super(new StringProvider(text));
    this.checkpoint = checkpoint;
  }

  @Override
  public boolean getAsBoolean(Feature feature) {
    checkpoint.run();
    return super.getAsBoolean(feature);
  }
}
