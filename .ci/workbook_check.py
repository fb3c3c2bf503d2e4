"""The comparison behind .ci/workbook-check: a run's CSV files against the sheets that LibreOffice read."""

import csv
import re
import sys
from decimal import Decimal, InvalidOperation
from pathlib import Path

TOP_ROWS = 3
SHEETS_WITHOUT_A_FILE = 4  # The contents, the notes, the assumptions and the summary.
CONFIDENTIAL = "[c]"
CELL = re.compile(r'(?:"((?:[^"]|"")*)"|([^,\n]*))([,\n])')
NUMBER_OR_DATE = re.compile(r"-?[0-9.]+|[0-9]{4}-[0-9]{2}-[0-9]{2}")


def read_sheet(path):
    """The rows under the headings. Each cell is its text, and whether the workbook holds it as text."""
    rows, row = [], []
    for cell in CELL.finditer(path.read_text(encoding="utf-8")):
        row.append((cell[2], False) if cell[1] is None else (cell[1].replace('""', '"'), True))
        if cell[3] == "\n":
            rows.append(row)
            row = []
    return rows[TOP_ROWS:]


def agrees(written, cell, among_figures):
    text, is_text = cell
    if written == "":
        return text in ("", CONFIDENTIAL)
    if is_text:
        # A CSV file puts an apostrophe before text that a spreadsheet would take for a formula.
        return not among_figures and written in (text, f"'{text}")
    try:
        # LibreOffice writes a stored 0.0187 as 1.87% where the cell is shown as a percentage.
        return Decimal(written) == (Decimal(text[:-1]) / 100 if text.endswith("%") else Decimal(text))
    except InvalidOperation:
        return written == text


def differences(file, sheet):
    """What differs between a CSV file and its sheet, and the number of figures compared."""
    with file.open(encoding="utf-8-sig", newline="") as text:
        header, *lines = csv.reader(text)
    rows = read_sheet(sheet)
    if len(rows) != len(lines):
        return [f"{file}: {len(lines)} rows, but its sheet has {len(rows)}"], 0

    # A column with a fraction or a date in it, and no words, must not have been stored as text.
    figures = [
        all(NUMBER_OR_DATE.fullmatch(value) for value in column if value)
        and any("." in value or value.count("-") == 2 for value in column)
        for column in zip(*lines)
    ]
    faults, compared = [], 0
    for number, (line, row) in enumerate(zip(lines, rows), start=2):
        if len(row) != len(line):
            faults.append(f"{file}:{number}: {len(line)} columns, but its sheet has {len(row)}")
        for name, written, cell, among_figures in zip(header, line, row, figures):
            compared += written != "" and not cell[1]
            if not agrees(written, cell, among_figures):
                faults.append(f"{file}:{number}: {name} is {written!r}, but its sheet has {cell[0]!r}")
    return faults, compared


def main(results, exported):
    files = {file.stem: file for file in results.rglob("*.csv")}
    sheets = {sheet.stem.removeprefix("results-"): sheet for sheet in exported.glob("results-*.csv")}
    faults = [f"{file} has no sheet" for name, file in files.items() if file.parent == results and name not in sheets]
    unmatched = sorted(sheets.keys() - files.keys())
    if len(unmatched) != SHEETS_WITHOUT_A_FILE:
        faults.append(f"{results}: expected {SHEETS_WITHOUT_A_FILE} sheets with no file, but found {unmatched}")

    tables, compared = sorted(files.keys() & sheets.keys()), 0
    for name in tables:
        found, count = differences(files[name], sheets[name])
        faults += found
        compared += count
    if faults or compared == 0:
        sys.exit("\n".join(faults[:20]) or f"{results}: no figure was compared")
    print(f"{results.parent.name}: {compared:,} figures in {len(tables)} sheets agree")


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
