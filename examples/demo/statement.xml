<?xml version="1.0" encoding="UTF-8"?>
<statements>
  <statement>
    <account_number>1000000005</account_number>
    <account_bank_code>9999</account_bank_code>
    <old_balance>250000.00</old_balance>
    <balance>686210.00</balance>
    <items>
      <item>
        <ident>880001</ident>
        <date>2026-11-02</date>
        <price>60500.00</price>
        <name>Borovice Domény s.r.o.</name>
        <account_number>2000000018</account_number>
        <account_bank_code>9998</account_bank_code>
        <var_symbol>4100101</var_symbol>
        <memo>Záloha na domény</memo>
      </item>
      <item>
        <ident>880002</ident>
        <date>2026-11-02</date>
        <price>121000.00</price>
        <name>KOMETA HOSTING A.S.</name>
        <account_number>3000000020</account_number>
        <account_bank_code>9998</account_bank_code>
        <var_symbol>0004100202</var_symbol>
        <memo>Kredit listopad</memo>
      </item>
      <item>
        <ident>880003</ident>
        <date>2026-11-03</date>
        <price>25000.00</price>
        <name>Nebelhorn Domains GmbH</name>
        <account_number>4000000033</account_number>
        <account_bank_code>9998</account_bank_code>
        <var_symbol>4100505</var_symbol>
        <memo>Prepayment</memo>
      </item>
      <item>
        <ident>880004</ident>
        <date>2026-11-04</date>
        <price>12100.00</price>
        <name>Ledňáček Net s.r.o.</name>
        <account_number>5000000046</account_number>
        <account_bank_code>9998</account_bank_code>
        <memo>Záloha, VS 4100303</memo>
      </item>
      <item>
        <ident>880005</ident>
        <date>2026-11-05</date>
        <price>-290.00</price>
        <name>Vzorová banka a.s.</name>
        <memo>Vedení účtu</memo>
      </item>
      <item>
        <ident>880006</ident>
        <date>2026-11-06</date>
        <price>48000.00</price>
        <name>Vzorová banka a.s.</name>
        <account_number>6000000059</account_number>
        <account_bank_code>9998</account_bank_code>
        <memo>QUILLFEATHER NAMES INC PREPAYMENT</memo>
      </item>
      <item>
        <ident>880007</ident>
        <date>2026-11-09</date>
        <price>36300.00</price>
        <name>Borovice Domény s.r.o.</name>
        <account_number>2000000018</account_number>
        <account_bank_code>9998</account_bank_code>
        <var_symbol>4100101</var_symbol>
        <memo>Záloha na domény</memo>
      </item>
      <item>
        <ident>880008</ident>
        <date>2026-11-10</date>
        <price>24200.00</price>
        <name>KOMETA HOSTING A.S.</name>
        <account_number>3000000020</account_number>
        <account_bank_code>9998</account_bank_code>
        <var_symbol>4100220</var_symbol>
        <memo>Kredit</memo>
      </item>
      <item>
        <ident>880009</ident>
        <date>2026-11-11</date>
        <price>6050.00</price>
        <name>Mlýnek Internet s.r.o.</name>
        <account_number>7000000061</account_number>
        <account_bank_code>9998</account_bank_code>
        <var_symbol>4100404</var_symbol>
        <memo>Záloha</memo>
      </item>
      <item>
        <ident>880010</ident>
        <date>2026-11-12</date>
        <price>500.00</price>
        <name>Jana Ukázková</name>
        <account_number>8000000074</account_number>
        <account_bank_code>9998</account_bank_code>
        <var_symbol>20261112</var_symbol>
        <memo>Vstupné na konferenci</memo>
      </item>
      <item>
        <ident>880011</ident>
        <date>2026-11-13</date>
        <price>84700.00</price>
        <name>KOMETA HOSTING A.S.</name>
        <account_number>3000000020</account_number>
        <account_bank_code>9998</account_bank_code>
        <var_symbol>4100202</var_symbol>
        <memo>Kredit</memo>
      </item>
      <item>
        <ident>880012</ident>
        <date>2026-11-16</date>
        <price>18150.00</price>
        <name>Ledňáček Net s.r.o.</name>
        <account_number>5000000046</account_number>
        <account_bank_code>9998</account_bank_code>
        <var_symbol>4100303</var_symbol>
        <memo>Záloha</memo>
      </item>
    </items>
  </statement>
</statements>
