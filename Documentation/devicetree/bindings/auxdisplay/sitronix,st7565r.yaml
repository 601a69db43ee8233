# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sitronix,st7565r.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Graphic LCD or OLED with its RAM in pages, as the ST7565R and SSD1306

maintainers:
  - The gpiolcd maintainers <maintainers@gpiolcd.invalid>

description:
  A monochrome panel of up to 132x64 dots. The lines that are given choose the
  6800, 8080 or 4-SPI bus, which must match the module's C86 and P/S straps. The
  defaults below are those of a bare chip and of the G12864E-FT3-LW63, with V0
  at 9.0 V; any other module's compatible implies its own. As a child of an
  SPI controller, the node has only A0 and /RES for bus lines. The OLED chips
  and the ST7567s can also be on an I2C bus, with no line but perhaps /RES.

properties:
  compatible:
    enum:
      - adafruit,oled-bonnet
      - adafruit,pioled
      - bigtreetech,mini12864-v1
      - ea,dogm128
      - ea,dogm132
      - ea,dogs102
      - focuslcds,g12864e-ft3-lw63
      - fysetc,mini12864-v2
      - generic,oled-128x32
      - generic,oled-64x32
      - generic,oled-64x48
      - generic,oled-72x40
      - generic,oled-96x16
      - generic,oled-sh1106
      - generic,oled-ssd1306
      - generic,oled-ssd1309
      - generic,oled-ssd1315
      - newhaven,nhd-c12864
      - newhaven,nhd-c12864a1z
      - pimoroni,gfx-hat
      - reprap,mini12864
      - sitronix,st7565r
      - sitronix,st7567
      - sitronix,st7567a
      - sitronix,st7567s
      - ultrachip,uc1701
      - ultrachip,uc1701x
      - waveshare,oled-hat

  reg:
    description: The chip select on an SPI controller, or the I2C address.
    maxItems: 1

  spi-max-frequency:
    description: The clock never passes the chip's top one, whatever is given.

  spi-cpha: true
  spi-cpol: true

  a0-gpios:
    description: A0, which tells data from commands.
    maxItems: 1

  reset-gpios:
    description: /RES, flagged active low. Optional for an OLED, and on I2C.
    maxItems: 1

  cs-gpios:
    description: /CS1, flagged active low. Without it, ground that pin.
    maxItems: 1

  data-gpios:
    description: DB0 to DB7, for the parallel buses.
    maxItems: 8

  enable-gpios:
    description: E, for the 6800 bus.
    maxItems: 1

  rw-gpios:
    description: R/W, for the 6800 bus. Without it, ground that pin.
    maxItems: 1

  wr-gpios:
    description: /WR, flagged active low, for the 8080 bus.
    maxItems: 1

  rd-gpios:
    description: /RD, flagged active low. Without it, tie that pin high.
    maxItems: 1

  sck-gpios:
    description: SCL, for 4-SPI.
    maxItems: 1

  mosi-gpios:
    description: SI, for 4-SPI.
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

  sitronix,width:
    description: Dots in a row.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 6
    maximum: 132
    default: 128

  sitronix,height:
    description: Rows of dots.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 8
    maximum: 64
    default: 64

  sitronix,mirror-x:
    description:
      The glass is upright with ADC reversed. If it is 128 dots wide, it usually
      needs a column offset of 4 as well.
    type: boolean

  sitronix,mirror-y:
    description: The glass is upright with COM normal rather than reversed.
    type: boolean

  sitronix,column-offset:
    description: The column of RAM that shows at the left edge.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 126
    default: 0

  sitronix,start-line:
    description: The start line that puts the first line of RAM at the top.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 63
    default: 0

  sitronix,bias:
    description: The LCD bias is one over this.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [7, 9]
    default: 9

  sitronix,resistor-ratio:
    description: The V0 regulator's ratio, from 3.0 to 6.5 in halves.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 5

  sitronix,booster:
    description: How many times the module's capacitors multiply the supply.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 2
    maximum: 6
    default: 4

  sitronix,contrast:
    description:
      The first electronic volume. With a high resistor ratio it must be lower
      than 63, to keep V0 within the chip's limit. An OLED's goes up to 255, and
      starts at 127.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255
    default: 27

  hit,contrast:
    description: Ignored. The I2C overlay's parameter contrast sets both names.
    $ref: /schemas/types.yaml#/definitions/uint32

  sitronix,read-back:
    description:
      The data lines may be read. Never set this if the module can drive them
      higher than the host's pins can stand.
    type: boolean

required:
  - compatible

oneOf:
  - required: [a0-gpios, enable-gpios, data-gpios]
  - required: [a0-gpios, wr-gpios, data-gpios]
  - required: [a0-gpios, sck-gpios, mosi-gpios]
  - required: [reg]

dependencies:
  spi-cpha: [spi-cpol, reg]
  spi-cpol: [spi-cpha, reg]
  spi-max-frequency: [reg, a0-gpios]

allOf:
  - $ref: gpiolcd-common.yaml#
  - if:
      required: [reg]
    then:
      patternProperties:
        '^(cs|data|enable|rw|wr|rd|sck|mosi)-gpios$': false
  - if:
      properties:
        compatible:
          contains:
            pattern: oled
    then:
      properties:
        sitronix,bias: false
        sitronix,booster: false
        sitronix,read-back: false
        sitronix,resistor-ratio: false
    else:
      properties:
        sitronix,contrast:
          maximum: 63
      dependencies:
        a0-gpios: [reset-gpios]
  - if:
      properties:
        compatible:
          not:
            contains:
              pattern: oled|st7567|gfx-hat
    then:
      required: [a0-gpios]

unevaluatedProperties: false

examples:
  - |
    lcd {
        compatible = "sitronix,st7565r";
        sck-gpios = <&gpio 19 0>;
        mosi-gpios = <&gpio 26 0>;
        a0-gpios = <&gpio 20 0>;
        cs-gpios = <&gpio 4 1>;
        reset-gpios = <&gpio 16 1>;
        backlight-gpios = <&gpio 12 0>;
        sitronix,mirror-x;
        sitronix,mirror-y;
        sitronix,column-offset = <4>;
    };
  - |
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@0 {
            compatible = "sitronix,st7565r";
            reg = <0>;
            spi-max-frequency = <10000000>;
            a0-gpios = <&gpio 20 0>;
            reset-gpios = <&gpio 5 1>;
        };
    };
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@3c {
            compatible = "generic,oled-ssd1306";
            reg = <0x3c>;
            linux,sleep-after-sec = <600>;
        };
    };
