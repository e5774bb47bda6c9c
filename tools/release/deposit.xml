<?xml version="1.0" encoding="UTF-8"?>
<deposit type="FULL" id="1" xmlns:d="urn:ietf:params:xml:ns:rdeDomain-1.0" xmlns:h="urn:ietf:params:xml:ns:rdeHost-1.0">
  <contents>
    <header><tld>invalid</tld></header>
    <d:domain><name>escrow.invalid</name><ns><hostObj>ns.escrow.invalid</hostObj></ns></d:domain>
    <h:host><name>ns.escrow.invalid</name><addr>192.0.2.53</addr></h:host>
  </contents>
</deposit>
