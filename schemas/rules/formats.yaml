# yaml-language-server: $schema=../../generated/rule-table.schema.json
# The formats that pydantic writes. A schema that uses one needs no other change.

formats:
  date:
    accepted: a date such as 2026-04-12
    source: ^{{calendarDate}}$
  time:
    accepted: a time such as 08:30:00Z
    source: ^(?:{{hourAndMinute}}:[0-5][0-9](?:\.[0-9]+)?(?:[zZ]|[+-](?:[01][0-9]|2[0-3])(?::?[0-5][0-9])?)|23:59:60[zZ])$
  date-time:
    accepted: a date and time such as 2026-04-12T08:30:00Z
    source: ^{{calendarDate}}[tT ](?:{{hourAndMinute}}:[0-5][0-9](?:\.[0-9]+)?(?:[zZ]|[+-](?:[01][0-9]|2[0-3])(?::?[0-5][0-9])?)|23:59:60[zZ])$
  duration:
    accepted: a duration such as P1DT12H
    source:
      - ^P\d+W$
      - ^P(?=.)(?:\d+Y)?(?:\d+M)?(?:\d+D)?(?:T(?=.)(?:\d+H)?(?:\d+M)?(?:\d+S)?)?$
  email:
    accepted: an e-mail address
    source: ^[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*@[a-zA-Z0-9]+(?:-+[a-zA-Z0-9]+)*(?:\.[a-zA-Z0-9]+(?:-+[a-zA-Z0-9]+)*)+$
  hostname:
    accepted: a host name
    source: ^(?=.{1,253}\.?$)(?:(?!-)[a-zA-Z0-9-]{1,63}(?<!-)(?:\.|$))+$
  ipv4:
    accepted: an IPv4 address
    source: ^{{ipv4}}$
  ipv6:
    accepted: an IPv6 address
    source: ^{{ipv6}}$
  ipvanyaddress:
    accepted: an IP address
    source: ["^{{ipv4}}$", "^{{ipv6}}$"]
  uri-reference:
    accepted: a URL, absolute or relative
    source: ^(?:[\w.~:/?#[\]@!$&'()*+,;=-]|%[0-9a-fA-F]{2})*$
  json-pointer:
    accepted: a JSON pointer
    source: ^(?:/(?:[^~/]|~[01])*)*$
  uuid: &uuid
    accepted: a UUID
    source: ^(?:urn:uuid:)?[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$
  uuid1: *uuid
  uuid3: *uuid
  uuid4: *uuid
  uuid5: *uuid
  uuid6: *uuid
  uuid7: *uuid
  uuid8: *uuid

  # These only describe, or need a parser that is not worth shipping.
  name-email: &any { accepted: any text }
  ipvanyinterface: *any
  ipvanynetwork: *any
  ipv4interface: *any
  ipv4network: *any
  ipv6interface: *any
  ipv6network: *any
  multi-host-uri: *any
  iri: *any
  iri-reference: *any
  idn-email: *any
  idn-hostname: *any
  uri-template: *any
  regex: *any
  path: *any
  file-path: *any
  directory-path: *any
  binary: *any
  byte: *any
  base64: *any
  base64url: *any
  password: *any
  json-string: *any
  fraction: *any
  zoneinfo: *any
  color: *any

rules:
  wrong-format:
    keywords: [formats]
    severity: error
    message: "{key} must be {accepted}, not {value}"
    reason: The schema gives a format for this text.
    source: schema
