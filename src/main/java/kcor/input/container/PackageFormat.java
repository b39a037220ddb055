package kcor.input.container;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** The data files of statistical packages, each with the line that saves it as CSV. */
enum PackageFormat {
  STATA(
      "a Stata file",
      "<stata_dta>|[\\x66-\\x73][\\x01\\x02]\\x01",
      "Stata",
      "export delimited using \"data.csv\", replace"),
  SAS(
      "a SAS file",
      "HEADER RECORD\\*{7}LIB|\\x00{12}\\xc2\\xea\\x81\\x60|\\*\\*COMPRESSED\\*\\* ",
      "SAS",
      "proc export data=mydata outfile=\"data.csv\" dbms=csv replace; run;"),
  SPSS(
      "an SPSS file",
      "\\$FL[23]|.{40}ASCII SPSS PORT FILE",
      "SPSS",
      "SAVE TRANSLATE /OUTFILE='data.csv' /TYPE=CSV /FIELDNAMES /REPLACE."),
  R_OBJECT(
      "an R data file",
      "X\n\\x00\\x00|A\n[23]\n\\d{6}\n",
      "R",
      "write.csv(readRDS(\"data.rds\"), \"data.csv\", row.names = FALSE)"),
  R_WORKSPACE(
      "an R data file",
      "RD[XAB][23]\n",
      "R",
      "write.csv(get(load(\"data.RData\")[1]), \"data.csv\", row.names = FALSE)"),
  PARQUET(
      "a Parquet file",
      "PAR1",
      "Python",
      "pandas.read_parquet(\"data.parquet\").to_csv(\"data.csv\", index=False)"),
  FEATHER(
      "an Arrow or Feather file",
      "ARROW1\\x00",
      "Python",
      "pandas.read_feather(\"data.feather\").to_csv(\"data.csv\", index=False)");

  private final String kind;
  private final Pattern start;
  private final String program;
  private final String line;

  PackageFormat(String kind, String start, String program, String line) {
    this.kind = kind;
    this.start = Pattern.compile(start, Pattern.DOTALL);
    this.program = program;
    this.line = line;
  }

  static void refuseIfOne(byte[] first, Origin origin) {
    String bytes = new String(first, StandardCharsets.ISO_8859_1);
    for (PackageFormat format : values()) {
      if (format.start.matcher(bytes).lookingAt()) {
        throw origin.refuse(
            "",
            "The file is " + format.kind + ", which cannot be read.",
            "Save the table as CSV. In " + format.program + ": " + format.line);
      }
    }
  }
}
