package org.hyperwidth.internal.io;

import java.util.Locale;

/** What a file's name says about it. */
public final class FileNames {
  private FileNames() {}

  /** Returns the extension in lower case, not counting that of an archive. */
  public static String extension(String file) {
    String name = file.toLowerCase(Locale.ROOT).replaceFirst("\\.(gz|bz2|xz)$", "");
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1);
  }
}
