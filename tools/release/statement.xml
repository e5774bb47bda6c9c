<?xml version="1.0" encoding="UTF-8"?>
<statements>
  <statement>
    <account_number>1000000005</account_number>
    <account_bank_code>9999</account_bank_code>
    <old_date>2026-11-30</old_date>
    <old_balance>686210.00</old_balance>
    <date>2026-12-01</date>
    <balance>687420.00</balance>
    <items>
      <item>
        <ident>990001</ident>
        <date>2026-12-01</date>
        <price>1210.00</price>
        <name>KOMETA HOSTING A.S.</name>
        <var_symbol>4100202</var_symbol>
      </item>
    </items>
  </statement>
</statements>
