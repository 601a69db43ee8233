// SPDX-License-Identifier: GPL-2.0-only
/* Every setting: what it is called, what it takes, and what it means. */
#include "table.h"

#define PIN_PREFIX	"pin_"

#define AT(member)		offsetof(struct settings, member)
#define TEXT(what)		TYPE_TEXT, .values = what
#define FLAG(member)		TYPE_FLAG, AT(member), .usual = "no"
#define NUMBER(member, what)	TYPE_NUMBER, AT(member), .values = what
#define WORD(member, list)	TYPE_WORD, AT(member), .words = list
#define PIN(signal)		GROUP_PIN, TEXT("N"), .help = signal
#define DRIVER_ONLY(instead)	GROUP_DRIVER_ONLY, .help = instead
#define DRIVER_NUMBER(instead)	DRIVER_ONLY(instead), .values = "N"
#define OTHER_BUS		DRIVER_ONLY("; give the bus's number with i2c")

/* 'lcdctl overlay' prints parameters in this order. */
const struct setting setting_table[] = {
	[LCD_E] = { "e", PIN("E."), .parameter = "pin_en" },
	[LCD_E2] = { "e2", PIN("The second E of a 40x4."), .parameter = "pin_en2" },
	[LCD_CS] = { "cs", PIN("The chip select, unless that is grounded.") },
	[LCD_WR] = { "wr", PIN("/WR of an 8080 bus.") },
	[LCD_RD] = { "rd", PIN("/RD of an 8080 bus, unless that is tied high.") },
	[LCD_SCK] = { "sck", PIN("SCL of 4-SPI.") },
	[LCD_RW] = { "rw", PIN("R/W, unless that is grounded.") },
	[LCD_RS] = { "rs", PIN("RS of a character panel or an ST7920.") },
	[LCD_A0] = { "a0", PIN("A0 of a graphic panel, also marked DC or RS.") },
	[LCD_MOSI] = { "mosi", PIN("SI of 4-SPI.") },
	[LCD_RESET] = { "reset", PIN("/RES of a graphic panel.") },
	[PIN_D0] = { "d0", PIN("DB0.") }, { "d1", PIN("DB1.") },
	{ "d2", PIN("DB2.") }, { "d3", PIN("DB3.") },
	[PIN_D4] = { "d4", PIN("DB4.") }, { "d5", PIN("DB5.") },
	{ "d6", PIN("DB6.") }, { "d7", PIN("DB7.") },
	[PIN_BL] = { "bl", PIN("The backlight.") },
	[PIN_RED] = { "red", PIN("Its red."), .parameter = "pin_r" },
	{ "green", PIN("Its green."), .parameter = "pin_g" },
	{ "blue", PIN("Its blue."), .parameter = "pin_b" },

	{ "panel", GROUP_PLACE, TEXT("NAME"), "As --panel. A backpack's is a 16x2 by default." },
	{ "pins", GROUP_PLACE, TEXT("LIST"), "Several settings, joined with commas." },
	{ "chip", GROUP_PLACE, TEXT("CHIP"), "The GPIO chip, if it is not a Pi's header." },
	{ "i2c", GROUP_PLACE, TEXT("BUS[:ADDRESS]"), "Where the backpack or the I2C module is." },
	{ "addr", GROUP_PLACE, TEXT("0x08 to 0x77"), "Its address, if i2c gives none.",
	  "the board's" },

	{ "bl-low", GROUP_ANY_PANEL, FLAG(bl_low), .help =
	  "The light is on while its pins are low. Some backpacks imply it." },
	{ "read-back", GROUP_ANY_PANEL, FLAG(panel.read_back), .help =
	  "Read the panel. Safe only at 3.3 V, with level shifters, or on a backpack." },
	{ "overflow", GROUP_ANY_PANEL, WORD(overflow, lcd_overflow_names), .help =
	  "A long line takes more rows, is cut off, or scrolls while lcdctl runs.", "wrap" },
	{ "dialect", GROUP_ANY_PANEL, WORD(dialect, lcd_dialect_names), .help =
	  "charlcd follows the rules of mainline's /dev/lcd.", "terminal" },
	{ "backlight", GROUP_ANY_PANEL, NUMBER(brightness, "0 to 255"),
	  "The light at the start; any value but 0 is on.", "255", .most = G_MAXUINT8 },
	{ "refresh-ms", GROUP_ANY_PANEL, NUMBER(refresh_ms, "N"),
	  "Milliseconds between repairs of the panel while lcdctl runs; 0 for none.", "10000" },
	{ "sleep-after-s", GROUP_ANY_PANEL, NUMBER(sleep_after_s, "N"),
	  "Idle seconds until panel and light go off, while lcdctl runs; 0 for never.", "0" },
	{ "rgb", GROUP_ANY_PANEL, FLAG(rgb), .help = "Insist on red, green and blue." },
	{ "bus8", GROUP_CHARACTER, FLAG(bus8), .help = "Insist on d0 to d3." },
	{ "no-cs", GROUP_GRAPHIC, FLAG(no_cs), .help = "Refuse the pin cs." },
	{ "no-reset", GROUP_GRAPHIC, FLAG(no_reset), .help = "Refuse the pin reset." },

	{ "columns", GROUP_CHARACTER, NUMBER(panel.glass.columns, "1 to 40"),
	  "Characters in a row.", "the panel's", "display_width" },
	{ "rows", GROUP_CHARACTER, NUMBER(panel.glass.rows, "1 to 4"),
	  "Rows of characters.", "the panel's", "display_height" },
	{ "internal-buffer-width", GROUP_CHARACTER, NUMBER(panel.glass.buffer_width, "N"),
	  "How far the third row starts after the first, in the chip's memory.", "as columns" },
	{ "execution-time-us", GROUP_CHARACTER, NUMBER(panel.execution_us, "1 to 10000"),
	  "Microseconds for an instruction; raise it for a slow clone.", "62", "exec_us" },
	{ "linear-row", GROUP_CHARACTER, FLAG(panel.glass.linear_row), .help =
	  "This 16x1 is one line of 16, not two lines of 8 side by side." },
	{ "font-5x10", GROUP_CHARACTER, FLAG(panel.glass.tall_font), .help =
	  "This one-row panel has cells of 5x10 dots." },
	{ "rom", GROUP_CHARACTER, WORD(panel.glass.rom, lcd_rom_names), .help =
	  "The built-in character set; 'lcdctl test rom' tells which it is.", "the chip's" },
	{ "mjkdz", GROUP_CHARACTER, FLAG(boards[BOARD_MJKDZ]), .help =
	  "A PCF8574 backpack with rs=6, rw=5, e=4, d4=0 to d7=3, bl=7 and bl-low." },
	{ "electrofun", GROUP_CHARACTER, FLAG(boards[BOARD_ELECTROFUN]), .help =
	  "A PCF8574 backpack with rs=4, rw=5, e=6, d4=0 to d7=3, bl=7 and bl-low." },
	{ "adafruit", GROUP_CHARACTER, FLAG(boards[BOARD_ADAFRUIT]), .help =
	  "An MCP23008 backpack with rs=1, rw=none, e=2, d4=3 to d7=6 and bl=7." },
	{ "ep0045", GROUP_CHARACTER, FLAG(boards[BOARD_EP0045]), .help =
	  "An MCP23017 board with rs=0, rw=1, e=2, d4=3 to d7=6 and bl=7." },
	{ "plate", GROUP_CHARACTER, FLAG(boards[BOARD_PLATE]), .help =
	  "Adafruit's RGB plate. Its keys need the driver." },
	{ "sainsmart", GROUP_CHARACTER, FLAG(boards[BOARD_SAINSMART]), .help =
	  "A clone of that plate, with bl=5." },

	{ "font", GROUP_GRAPHIC, WORD(panel.font, lcd_font_sizes), .values = "SIZE|NAME|FILE",
	  "The font at the start, such as 12x16 or Terminus16.", "6x8" },
	{ "width", GROUP_GRAPHIC, NUMBER(panel.glass.width, "6 to 132"), "In dots.", "128" },
	{ "height", GROUP_GRAPHIC, NUMBER(panel.glass.height, "8 to 64"), "In dots.", "64" },
	{ "mirror-x", GROUP_GRAPHIC, FLAG(panel.drive.mirror_x), .help =
	  "The glass is wired right to left." },
	{ "mirror-y", GROUP_GRAPHIC, FLAG(panel.drive.mirror_y), .help =
	  "The glass is wired bottom to top." },
	{ "column-offset", GROUP_GRAPHIC, NUMBER(panel.drive.column_offset, "N"),
	  "The column of the chip's memory at the left edge; mirror-x usually needs 4.", "0" },
	{ "start-line", GROUP_GRAPHIC, NUMBER(panel.drive.start_line, "0 to 63"),
	  "Some glass needs 32, or its halves are swapped.", "0" },
	{ "rotation", GROUP_GRAPHIC, NUMBER(panel.rotation, "0|180"),
	  "180 turns the picture over.", "0" },
	{ "bias", GROUP_GRAPHIC, NUMBER(panel.drive.bias, "7|9"), "For 1/7 or 1/9.", "9" },
	{ "resistor-ratio", GROUP_GRAPHIC, NUMBER(panel.drive.resistor_ratio, "0 to 7"),
	  "The regulator's ratio, from 3.0 to 6.5 in halves.", "5", "ratio" },
	{ "booster", GROUP_GRAPHIC, NUMBER(panel.drive.booster, "2 to 6"),
	  "The multiple that the capacitors are wired for; 5 at most on an ST7567A.", "4" },
	{ "contrast", GROUP_ANY_PANEL, NUMBER(panel.contrast, "0 to 255"),
	  "Higher is stronger. An LCD goes up to 63, or less with a high ratio.",
	  "the panel's" },

	{ "node", DRIVER_ONLY("") }, { "hello", DRIVER_ONLY("") }, { "goodbye", DRIVER_ONLY("") },
	{ "keep-text", DRIVER_ONLY("") },
	{ "pwm-bl", DRIVER_NUMBER("; to switch the light, use bl") },
	{ "hwpwm-bl", DRIVER_NUMBER("; to switch the light, use bl") },
	{ "rgb-pwm", DRIVER_ONLY("; to switch the light, use red, green and blue") },
	{ "pwm-v0", DRIVER_NUMBER("") }, { "hwpwm-v0", DRIVER_NUMBER("") },
	{ "speed", DRIVER_NUMBER("; for SPI0's pins, use sck=11,mosi=10,cs=8") },
	{ "ce1", DRIVER_ONLY("; for SPI0's pins, use sck=11,mosi=10,cs=7") },
	{ "i2c0", OTHER_BUS }, { "i2c1", OTHER_BUS }, { "i2c2", OTHER_BUS }, { "i2c3", OTHER_BUS },
	{ "i2c4", OTHER_BUS }, { "i2c5", OTHER_BUS }, { "i2c6", OTHER_BUS },
	{ "i2c-path", OTHER_BUS, .parameter = "i2c-path" },
	{}
};

/* What modules' boards and other programs call some of them */
static const struct {
	const char *name, *key;
} aliases[] = {
	{ "db0", "d0" }, { "db1", "d1" }, { "db2", "d2" }, { "db3", "d3" },
	{ "db4", "d4" }, { "db5", "d5" }, { "db6", "d6" }, { "db7", "d7" },
	{ "enable", "e" }, { "e1", "e" }, { "r/w", "rw" }, { "rst", "reset" }, { "res", "reset" },
	{ "dc", "a0" }, { "clk", "sck" }, { "sclk", "sck" }, { "si", "mosi" }, { "din", "mosi" },
	{ "address", "addr" }, { "cols", "columns" }, { "lines", "rows" },
};

/* Case does not matter in a name, and neither does what parts its words. */
char *spell_with(char separator, const char *name)
{
	return g_strdelimit(g_strstrip(g_ascii_strdown(name, -1)), "-_ ", separator);
}

char *parameter_of(const struct setting *setting)
{
	if (setting->parameter)
		return g_strdup(setting->parameter);
	if (setting->group == GROUP_PIN)
		return g_strconcat(PIN_PREFIX, setting->key, NULL);
	return spell_with('_', setting->key);
}

/* A pin's names count with PIN_PREFIX and without. */
static bool is_called(const struct setting *setting, const char *name)
{
	g_autofree char *key = spell_with('_', setting->key), *parameter = parameter_of(setting);
	size_t skip = setting->group == GROUP_PIN ? strlen(PIN_PREFIX) : 0;

	if (g_str_has_prefix(name, PIN_PREFIX))
		name += skip;
	return !strcmp(name, key) || !strcmp(name, parameter + skip);
}

/* By its key, its parameter or an alias; NULL if there is none */
const struct setting *find_setting(const char *name)
{
	g_autofree char *wanted = spell_with('_', name);
	const char *bare = wanted + (g_str_has_prefix(wanted, PIN_PREFIX) ? strlen(PIN_PREFIX) : 0);

	for (size_t i = 0; i < ARRAY_SIZE(aliases); i++)
		if (!strcmp(bare, aliases[i].name))
			return find_setting(aliases[i].key);
	for_each_setting(setting)
		if (is_called(setting, wanted))
			return setting;
	return NULL;
}

/* Of any type but TYPE_TEXT */
u32 value_of(const struct setting *setting, const struct settings *settings)
{
	const void *member = (const char *)settings + setting->offset;

	return setting->type == TYPE_FLAG ? *(const bool *)member : *(const u32 *)member;
}

const char *pin_name(int pin)
{
	return setting_table[pin].key;
}
