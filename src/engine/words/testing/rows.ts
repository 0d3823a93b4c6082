/** The rows of a table whose two columns are parted by two or more spaces. */
export function rows(table: string) {
  return table
    .split("\n")
    .filter((line) => line.trim())
    .map((line) => line.trim().split(/ {2,}/) as [string, string]);
}
