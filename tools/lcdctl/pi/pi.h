/* SPDX-License-Identifier: GPL-2.0-only */
/* What lcdctl knows of a Raspberry Pi. */
#ifndef PI_H
#define PI_H

#include "base/base.h"

#define TREE_PATH	"/sys/firmware/devicetree/base"
#define SYMBOLS_PATH	TREE_PATH "/__symbols__"

#define SPI0_OVERLAY	"gpiolcd-spi0"
#define PLATE_OVERLAY	"gpiolcd-plate"
#define RP1_SUFFIX	"-rp1"
#define MAINLINE_SUFFIX	"-mainline"

#define LAST_HEADER_GPIO 27
/* The BCM2711's last GPIO. No Pi has more. */
#define LAST_PI_GPIO	57
#define HEADER_I2C_BUS	1

enum spi0_gpio { SPI0_CE1 = 7, SPI0_CE0, SPI0_MISO, SPI0_MOSI, SPI0_SCLK };

/**
 * struct overlay - one of gpiolcd's overlays, with its defaults written as lcdctl's settings
 * @name: without a suffix
 * @panel: the panel's name
 * @wiring: its pins, or its bus
 * @select: its chip select pin. Only a graphic panel's GPIO or SPI overlay has one, along with A0
 *	and reset pins. NULL for the others.
 */
struct overlay {
	const char *name, *panel, *wiring, *select;
};

/* dtbo.c */
GStrv dtbo_parameters(const char *path);

/* header.c */
int header_gpio_at(unsigned int position);
bool looks_like_header_position(unsigned int number);

/* overlays.c. The last overlay has no name. */
extern const struct overlay overlays[];

bool is_default_module(const char *name);
const char *overlay_suffix(const char *stem);
char *i2c_bus_parameter(unsigned int bus);

#endif
