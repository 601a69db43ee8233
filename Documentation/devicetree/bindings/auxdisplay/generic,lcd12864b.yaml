# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/generic,lcd12864b.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: 128x64 graphic LCD with an ST7920

maintainers:
  - The gpiolcd maintainers <maintainers@gpiolcd.invalid>

description:
  The lines that are given choose the parallel or the serial bus, which must
  match the module's PSB pin. The serial bus can also be an SPI controller's,
  which must have no other device.

properties:
  compatible:
    enum:
      - generic,lcd12864b

  reg:
    maxItems: 1

  spi-max-frequency:
    description: The clock never passes 1.6 MHz, whatever is given.

  spi-cpha: true
  spi-cpol: true
  spi-cs-high: true

  rs-gpios:
    maxItems: 1

  enable-gpios:
    maxItems: 1

  rw-gpios:
    description: R/W, which is held low. Without it, ground that pin.
    maxItems: 1

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7.
    oneOf:
      - maxItems: 4
      - maxItems: 8

  cs-gpios:
    description: The pin marked RS, flagged active high.
    maxItems: 1

  sck-gpios:
    description: The pin marked E.
    maxItems: 1

  mosi-gpios:
    description: The pin marked R/W.
    maxItems: 1

  reset-gpios:
    description: RST, flagged active low.
    maxItems: 1

  linux,font:
    description: The width and height of a character at the start, in dots.
    $ref: /schemas/types.yaml#/definitions/string
    pattern: '^(6|12|18|24)x(8|16|24|32)$'
    default: 6x8

  rotation:
    description: Degrees by which the picture is turned at the start.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 180]

  hit,execution-time-us:
    description: The wait after each byte.
    minimum: 1
    maximum: 10000
    default: 83

required:
  - compatible

oneOf:
  - required: [rs-gpios, enable-gpios, data-gpios]
  - required: [cs-gpios, sck-gpios, mosi-gpios]
  - required: [reg, spi-cs-high]

allOf:
  - $ref: gpiolcd-common.yaml#

unevaluatedProperties: false

examples:
  - |
    lcd {
        compatible = "generic,lcd12864b";
        cs-gpios = <&gpio 4 0>;
        sck-gpios = <&gpio 19 0>;
        mosi-gpios = <&gpio 26 0>;
    };
