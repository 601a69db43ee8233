/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETTINGS_H
#define SETTINGS_H

#include "base/base.h"
#include "core/bus/expander.h"
#include "core/chip/chips.h"
#include "core/text/color.h"
#include "font.h"

#define CONFIG_PATH	"/etc/lcdctl.conf"

/* Three jumpers choose among eight addresses. */
#define PCF8574_FIRST		0x20
#define PCF8574A_FIRST		0x38
#define PCF8574_ADDRESSES	8

/* The core's wires, in its order, and then the light's */
enum pin {
	PIN_D0 = LCD_LINES,
	PIN_D4 = PIN_D0 + 4,
	PIN_BL = PIN_D0 + 8,
	PIN_RED,
	PINS = PIN_RED + LCD_COLORS
};

#define COLOR_PINS	(7U << PIN_RED)
#define LIGHT_PINS	(BIT(PIN_BL) | COLOR_PINS)

/* Who will drive the panel. That decides which settings are required, and which are allowed. */
enum purpose { FOR_SIMULATOR, FOR_LCDCTL, FOR_DRIVER };

/* The backpacks whose pinouts are known */
enum board {
	BOARD_USUAL, BOARD_MJKDZ, BOARD_ELECTROFUN, BOARD_ADAFRUIT, BOARD_EP0045, BOARD_PLATE,
	BOARD_SAINSMART, BOARDS
};

struct board_preset {
	unsigned int address;
	const char *overlay;
	struct lcd_backpack wiring;
};

/**
 * struct settings - a panel and its wiring, for when there is no driver
 * @name: the panel's name, as the user gave it
 * @panel: the panel's description
 * @font: a graphic panel's font at the start. If it is from a file, @panel has the default font.
 * @chip: the GPIO chip, or NULL for the Raspberry Pi's header
 * @wired: BIT(pin) for each pin that is wired
 * @pins: each pin's line number, or its bit of a backpack's expander
 * @bl_low: the backlight's lines are active low
 * @overflow: an enum lcd_overflow
 * @dialect: an enum lcd_dialect
 * @brightness: of the light, at the start
 * @refresh_ms: how often the panel is repaired while lcdctl runs; 0 is never
 * @sleep_after_s: the seconds without a change before the panel sleeps, while lcdctl runs; 0 is
 *	never
 * @rgb: the pins of the three colours are required
 * @bus8: all eight data pins are required
 * @no_cs: a chip select is refused
 * @no_reset: a reset pin is refused
 * @on_i2c: the panel is on an I2C bus; the members below give its address and backpack
 * @i2c_bus: the N of /dev/i2c-N
 * @i2c_address: on that bus
 * @boards: which backpack has been asked for
 * @board: that backpack's usual address and pins
 * @backpack: its wiring, with the pins that the user has moved
 */
struct settings {
	const char *name;
	struct lcd_panel panel;
	struct font font;
	const char *chip;
	unsigned int wired;
	unsigned int pins[PINS];
	bool bl_low;
	u32 overflow, dialect;
	u32 brightness, refresh_ms, sleep_after_s;
	bool rgb, bus8, no_cs, no_reset;
	bool on_i2c;
	unsigned int i2c_bus, i2c_address;
	bool boards[BOARDS];
	const struct board_preset *board;
	struct lcd_backpack backpack;
};

/* table.c */
const char *pin_name(int pin);

/* entries.c. A NULL @origin is the command line; any other is "file:line". */
void settings_add(const char *origin, const char *name, const char *value);
void settings_add_list(const char *origin, const char *list);
void settings_add_defaults(const char *origin, const char *list);
bool settings_given(const char *key);
void settings_forget(void);
char *settings_try(void (*attempt)(const void *data), const void *data);

/* panel.c */
const struct lcd_panel *find_module(const char *name);
const struct lcd_panel *find_compatible(const char *compatible);
bool panel_of_size(struct lcd_panel *panel, const char *name, enum lcd_carrier carrier);
void panel_init(struct lcd_panel *panel, const struct lcd_panel *module);

/* backpack.c */
bool is_usual_address(unsigned int address);
bool is_eight_bit_address(unsigned int address);
u32 *backpack_pin(struct lcd_backpack *backpack, int pin);

/* settings.c */
void settings_init(struct settings *settings);
bool settings_have_panel(void);
void settings_resolve(struct settings *settings, enum purpose purpose);

/* wiring.c */
bool settings_have_backpack(const struct settings *settings);
const char *settings_describe_port(const struct settings *settings, struct lcd_port *port);
unsigned int settings_lights(const struct settings *settings);
void describe_ideal_port(const struct lcd_panel *panel, struct lcd_port *port);

/* config.c */
void config_read(const char *path);

#endif
