# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780u.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780-family character LCD on GPIO lines or an I2C bus

maintainers:
  - The gpiolcd maintainers <maintainers@gpiolcd.invalid>

description:
  A character module with an HD44780U, ST7066U or SPLC780D controller, on a
  4-bit or 8-bit 6800 bus. A node written for hit,hd44780 needs only its
  compatible changed. A module's compatible implies its size and timing, and a
  property overrides what is implied. As a child of an I2C bus, the node stands
  for a backpack and its module, and names the expander's pins in place of lines.
  A module with I2C built in needs only its compatible and its address.

properties:
  compatible:
    enum:
      - focuslcds,c162albfgs16wn55pab  # 16x2, ST7066U
      - focuslcds,c81albsbsw6wn33xaa   # 8x1, ST7066U
      - generic,lcd0802                # An HD44780U or a clone, at that size
      - generic,lcd1602
      - generic,lcd1604
      - generic,lcd2002
      - generic,lcd2004
      - generic,lcd4002
      - hit,hd44780u
      - samsung,ks0073                 # 20x4 unless the size is given
      - sitronix,st7066u
      - sunplus,splc780d
      - tinsharp,tc1602b-01            # 16x1, SPLC780D
      - winstar,ws0010                 # 16x2 unless the size is given
      # With I2C built in; 16x2 unless the size is given
      - dfrobot,dfr0464-v1             # AiP31068; 0x60
      - dfrobot,dfr0464-v2             # AiP31068; 0x2d
      - dfrobot,lcd1602-v1-0           # AiP31068; 0x60
      - dfrobot,lcd1602-v1-1           # AiP31068; 0x6b
      - icore,aip31068
      - seeed,grove-lcd                # AiP31068
      - seeed,grove-lcd-rgb            # AiP31068; its light takes address 0x62
      - seeed,grove-lcd-rgb-v5         # AiP31068; 0x30
      - sitronix,st7032                # On 3.3 V
      - sitronix,st7032-5v
      - waveshare,lcd1602-i2c          # AiP31068; 0x6b
      - waveshare,lcd1602-rgb          # AiP31068; 0x60
      - zettler,aqm0802a               # 8x2, ST7032
      - zettler,aqm1602                # ST7032

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7.
    oneOf:
      - maxItems: 4
      - maxItems: 8

  rs-gpios:
    description: Register select.
    maxItems: 1

  enable-gpios:
    description:
      E. A panel of more than 80 characters has two controllers; the second
      line is for the one with the lower two rows.
    minItems: 1
    maxItems: 2

  rw-gpios:
    description: R/W. Without it, that pin must be grounded.
    maxItems: 1

  reg:
    description: A backpack's I2C address, or the module's own.
    maxItems: 1

  hit,expander:
    description:
      A backpack's chip. A PCF8574A is a pcf8574. An MCP23017's port A is pins 0
      to 7 and its port B 8 to 15; RS, R/W, E and the data must be on one port.
      The other chips have pins 0 to 7.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [pcf8574, mcp23008, mcp23017]
    default: pcf8574

  hit,data-pins:
    description: The expander's pins for DB4 to DB7. No pin may be given twice.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 4
    maxItems: 4
    items:
      maximum: 15

  hit,rs-pin:
    description: The expander's pin for RS.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  hit,enable-pin:
    description: The expander's pin for E.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  hit,rw-pin:
    description: The expander's pin for R/W. Without it, R/W must be grounded.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  hit,backlight-pin:
    description: The expander's pin that switches the light.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  hit,color-pins:
    description: The expander's pins that switch red, green and blue.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 3
    maxItems: 3
    items:
      maximum: 15

  hit,backlight-active-low:
    description: The light and its colours are on while their pins are low.
    type: boolean

  hit,key-pins:
    description: Pins of one port of an MCP23017 that keys connect to ground.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 8
    items:
      maximum: 15

  linux,keycodes:
    description: The code for each of hit,key-pins.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 8

  display-width-chars:
    description: Characters in a row.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 40

  display-height-chars:
    description: Rows of characters.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  internal-buffer-width:
    description:
      How far the third row starts after the first in the controller's memory,
      and the fourth after the second. The default is the width.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 40

  hit,linear-row:
    description:
      This 16x1 is one line of 16. Most are two lines of 8, side by side.
    type: boolean

  hit,rom:
    description:
      The character ROM. a00 has Japanese katakana, and is also in the
      ST7066U-0A and SPLC780D-01. a02 is Hitachi's European one, cyrillic the
      English and Russian one, and 0b the ST7066U-0B's. A WS0010 has a00,
      cyrillic, and on an 8-bit bus 0b. The default is a00, but ks0073 for that
      chip and 0d for the ST7032.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, cyrillic, 0b, ks0073, 0d]

  hit,font-5x10:
    description:
      This one-row module has cells of 5x10 dots. It implies hit,linear-row.
    type: boolean

  hit,execution-time-us:
    description:
      The longest that an instruction other than Clear or Home may take. The
      default is 100 for the SPLC780D, 29 for the ST7032 and 62 for the others.
    minimum: 1
    maximum: 10000

  hit,read-back:
    description:
      The data lines may be read. Never set this if the module can drive them
      higher than the host's pins can stand.
    type: boolean

  hit,contrast:
    description:
      The contrast PWM's first setting; higher is stronger. The default is 255
      for the 3.3 V 8x1 module, and 216 for the others. An ST7032 sets its own,
      from 0 to 63, and starts at 36.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255

required:
  - compatible

allOf:
  - $ref: gpiolcd-common.yaml#
  - if:
      required: [reg]
    then:
      properties:
        data-gpios: false
        rs-gpios: false
        enable-gpios: false
        rw-gpios: false
      dependencies:
        hit,read-back: ['hit,rw-pin']
        hit,key-pins: ['linux,keycodes']
    else:
      patternProperties:
        '^hit,(expander|.*-pins?|backlight-active-low)$': false
      required:
        - data-gpios
        - rs-gpios
        - enable-gpios
      dependencies:
        hit,read-back: [rw-gpios]
  - if:
      properties:
        compatible:
          pattern: '^(dfrobot|icore|seeed|waveshare|zettler),|^sitronix,st7032'
    then:
      properties:
        hit,contrast:
          maximum: 63
      patternProperties:
        '^hit,(expander|.*-pins?|backlight-active-low|read-back)$': false
      required:
        - reg
    else:
      dependencies:
        reg: ['hit,data-pins', 'hit,rs-pin', 'hit,enable-pin']
  - if:
      not:
        properties:
          hit,expander:
            const: mcp23017
        required: ['hit,expander']
    then:
      properties:
        hit,key-pins: false
      patternProperties:
        '^hit,.*-pin$':
          maximum: 7
        '^hit,.*-pins$':
          items:
            maximum: 7
  - if:
      properties:
        compatible:
          enum:
            - hit,hd44780u
            - sitronix,st7066u
            - sunplus,splc780d
    then:
      required:
        - display-width-chars
        - display-height-chars

unevaluatedProperties: false

examples:
  - |
    lcd {
        compatible = "hit,hd44780u";
        data-gpios = <&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>;
        rs-gpios = <&gpio 20 0>;
        enable-gpios = <&gpio 21 0>;
        display-width-chars = <20>;
        display-height-chars = <4>;
    };
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@27 {
            compatible = "hit,hd44780u";
            reg = <0x27>;
            hit,rs-pin = <0>;
            hit,rw-pin = <1>;
            hit,enable-pin = <2>;
            hit,backlight-pin = <3>;
            hit,data-pins = <4 5 6 7>;
            display-width-chars = <16>;
            display-height-chars = <2>;
        };

        lcd@3e {
            compatible = "seeed,grove-lcd-rgb";
            reg = <0x3e>;
        };
    };
