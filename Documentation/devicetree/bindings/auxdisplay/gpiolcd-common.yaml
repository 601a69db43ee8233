# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/gpiolcd-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Backlight and power of an LCD

maintainers:
  - The gpiolcd maintainers <maintainers@gpiolcd.invalid>

properties:
  backlight-gpios:
    description: One line for the whole light, or one each for red, green, blue.
    oneOf:
      - maxItems: 1
      - maxItems: 3

  pwms:
    minItems: 1
    maxItems: 5

  pwm-names:
    description:
      backlight dims the whole light. red, green and blue come together, and
      not beside three backlight-gpios. contrast makes a character module's V0
      through a low-pass filter; more duty must give a higher V0.
    minItems: 1
    maxItems: 5
    items:
      enum: [backlight, red, green, blue, contrast]

  vdd-supply:
    description: Switched off during suspend, and when the driver is unbound.

  default-brightness:
    description: The backlight's brightness at the start.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255
    default: 255

  linux,overflow:
    description: What becomes of a line that is too long, at the start.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [wrap, clip, marquee]
    default: wrap

  linux,dialect:
    description: How written bytes are read, at the start.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [terminal, charlcd]
    default: terminal

  linux,refresh-ms:
    description: The period of self-repair at the start; 0 for none.
    maximum: 0x7fffffff
    default: 10000

  linux,sleep-after-sec:
    description:
      Switch the panel and its light off when its content has not changed for
      this long, until the next change; 0 for never.
    default: 0

  linux,startup-message:
    description: Shown until something else is written. It may hold escapes.
    $ref: /schemas/types.yaml#/definitions/string

  linux,shutdown-message:
    description: Left on show, with the light as it is, at shutdown and unbind.
    $ref: /schemas/types.yaml#/definitions/string

  linux,keep-text:
    description:
      Leave the screen and the light as they are at shutdown and unbind, rather
      than blank and dark.
    type: boolean

dependencies:
  pwms: [pwm-names]

additionalProperties: true
