#!/bin/sh
# Prints what Gnumeric makes of the formula in a file, and exits 1 for an error value.
# usage: polyexpr conform SUITE --command 'samples/gnumeric.sh {}'
set -eu

book=$(mktemp --suffix .gnumeric)
trap 'rm -f "$book"' EXIT
cat >"$book" <<END
<?xml version="1.0"?>
<gnm:Workbook xmlns:gnm="http://www.gnumeric.org/v10.dtd">
<gnm:SheetNameIndex><gnm:SheetName>S</gnm:SheetName></gnm:SheetNameIndex>
<gnm:Sheets><gnm:Sheet><gnm:Name>S</gnm:Name><gnm:Cells>
<gnm:Cell Row="0" Col="0">=ISERROR(A2)</gnm:Cell>
<gnm:Cell Row="1" Col="0">$(sed 's/&/\&amp;/g; s/</\&lt;/g' "$1")</gnm:Cell>
</gnm:Cells></gnm:Sheet></gnm:Sheets></gnm:Workbook>
END
ssconvert --recalc -T Gnumeric_stf:stf_assistant -O 'format=raw quoting-mode=never' "$book" fd://1 |
  { read -r failed; cat; [ "$failed" = FALSE ]; }
