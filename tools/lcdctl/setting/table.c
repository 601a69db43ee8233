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
	[LCD_E] = { "e", PIN("Enable, marked E or EN."), .parameter = "pin_en" },
	[LCD_E2] = { "e2", PIN("The second enable pin of a 40x4."), .parameter = "pin_en2" },
	[LCD_CS] = { "cs", PIN("Chip select. Leave it out if CS is grounded.") },
	[LCD_WR] = { "wr", PIN("/WR of an 8080 parallel bus.") },
	[LCD_RD] = { "rd", PIN("/RD of an 8080 parallel bus. Leave it out if /RD is tied high.") },
	[LCD_SCK] = { "sck", PIN("SPI clock, marked SCK, SCL or CLK.") },
	[LCD_RW] = { "rw", PIN("Read/write. Leave it out if R/W is grounded.") },
	[LCD_RS] = { "rs", PIN("RS of a character panel or an ST7920.") },
	[LCD_A0] = { "a0", PIN("A0 of a graphic panel, also marked DC or RS.") },
	[LCD_MOSI] = { "mosi", PIN("SPI data, marked MOSI, SI, SDA or DIN.") },
	[LCD_RESET] = { "reset", PIN("A graphic panel's reset, marked RES or RST.") },
	[PIN_D0] = { "d0", PIN("DB0. Only an 8-bit bus needs d0 to d3.") }, { "d1", PIN("DB1.") },
	{ "d2", PIN("DB2.") }, { "d3", PIN("DB3.") },
	[PIN_D4] = { "d4", PIN("DB4.") }, { "d5", PIN("DB5.") },
	{ "d6", PIN("DB6.") }, { "d7", PIN("DB7.") },
	[PIN_BL] = { "bl", PIN("Switches the backlight.") },
	[PIN_RED] = { "red", PIN("An RGB backlight's red LED."), .parameter = "pin_r" },
	{ "green", PIN("An RGB backlight's green LED."), .parameter = "pin_g" },
	{ "blue", PIN("An RGB backlight's blue LED."), .parameter = "pin_b" },

	{ "panel", GROUP_PLACE, TEXT("NAME"),
	  "The display's size, chip or module, such as 20x4 or ssd1306." },
	{ "pins", GROUP_PLACE, TEXT("LIST"), "Several pins at once, such as rs=20,e=21,d4=6." },
	{ "chip", GROUP_PLACE, TEXT("CHIP"),
	  "The GPIO chip, if the pins are not on a Raspberry Pi's header." },
	{ "i2c", GROUP_PLACE, TEXT("BUS[:ADDRESS]"),
	  "An I2C display's bus and address, such as 1:0x27." },
	{ "addr", GROUP_PLACE, TEXT("0x08 to 0x77"), "Another way to give the I2C address.",
	  "the board's" },

	{ "bl-low", GROUP_ANY_PANEL, FLAG(bl_low), .help =
	  "The backlight is on while its pin is low. Some backpacks set this." },
	{ "read-back", GROUP_ANY_PANEL, FLAG(panel.read_back), .help =
	  "Read the panel too. Safe only at 3.3 V, with level shifters or a backpack." },
	{ "overflow", GROUP_ANY_PANEL, WORD(overflow, lcd_overflow_names), .help =
	  "Whether a long line wraps, is cut off, or scrolls while lcdctl runs.", "wrap" },
	{ "dialect", GROUP_ANY_PANEL, WORD(dialect, lcd_dialect_names), .help =
	  "Choose charlcd for text written for /dev/lcd, Linux's own LCD driver.", "terminal" },
	{ "backlight", GROUP_ANY_PANEL, NUMBER(brightness, "0 to 255"),
	  "The backlight at the start: 0 is off, and any other value is on.", "255",
	  .most = G_MAXUINT8 },
	{ "refresh-ms", GROUP_ANY_PANEL, NUMBER(refresh_ms, "N"),
	  "While lcdctl runs, redraw every N ms to repair garbage; 0 for never.", "10000" },
	{ "sleep-after-s", GROUP_ANY_PANEL, NUMBER(sleep_after_s, "N"),
	  "While lcdctl runs, switch the display off after N idle seconds; 0 for never.", "0" },
	{ "rgb", GROUP_ANY_PANEL, FLAG(rgb), .help =
	  "Report an error unless the pins red, green and blue are given." },
	{ "bus8", GROUP_CHARACTER, FLAG(bus8), .help =
	  "Report an error unless the pins d0 to d3 are given." },
	{ "no-cs", GROUP_GRAPHIC, FLAG(no_cs), .help = "Report an error if the pin cs is given." },
	{ "no-reset", GROUP_GRAPHIC, FLAG(no_reset), .help =
	  "Report an error if the pin reset is given." },

	{ "columns", GROUP_CHARACTER, NUMBER(panel.glass.columns, "1 to 40"),
	  "Characters in a row.", "the panel's", "display_width" },
	{ "rows", GROUP_CHARACTER, NUMBER(panel.glass.rows, "1 to 4"),
	  "Rows of characters.", "the panel's", "display_height" },
	{ "internal-buffer-width", GROUP_CHARACTER, NUMBER(panel.glass.buffer_width, "N"),
	  "Row 3's address in the chip's memory. Set it if rows 3 and 4 are shifted.",
	  "as columns" },
	{ "execution-time-us", GROUP_CHARACTER, NUMBER(panel.execution_us, "1 to 10000"),
	  "Microseconds to wait per instruction. Raise it if characters go missing.",
	  "62", "exec_us" },
	{ "linear-row", GROUP_CHARACTER, FLAG(panel.glass.linear_row), .help =
	  "Set it if the right half of a 16x1 stays blank." },
	{ "font-5x10", GROUP_CHARACTER, FLAG(panel.glass.tall_font), .help =
	  "Set it for a one-row panel whose characters have 5x10 dots." },
	{ "rom", GROUP_CHARACTER, WORD(panel.glass.rom, lcd_rom_names), .help =
	  "The panel's character set. To find yours, run 'lcdctl test rom'.", "the chip's" },
	{ "mjkdz", GROUP_CHARACTER, FLAG(boards[BOARD_MJKDZ]), .help =
	  "An mjkdz backpack. For all pinouts, see i2c-lcd.md#backpacks." },
	{ "electrofun", GROUP_CHARACTER, FLAG(boards[BOARD_ELECTROFUN]), .help =
	  "An ElectroFun backpack." },
	{ "adafruit", GROUP_CHARACTER, FLAG(boards[BOARD_ADAFRUIT]), .help =
	  "Adafruit's MCP23008 backpack." },
	{ "ep0045", GROUP_CHARACTER, FLAG(boards[BOARD_EP0045]), .help =
	  "The MCP23017 board from 52Pi (EP-0045) or Banana Pi." },
	{ "plate", GROUP_CHARACTER, FLAG(boards[BOARD_PLATE]), .help =
	  "Adafruit's RGB LCD plate. Its buttons need the kernel driver." },
	{ "sainsmart", GROUP_CHARACTER, FLAG(boards[BOARD_SAINSMART]), .help =
	  "SainSmart's clone of Adafruit's plate." },

	{ "font", GROUP_GRAPHIC, WORD(panel.font, lcd_font_sizes), .values = "SIZE|NAME|FILE",
	  "The font at the start, such as 12x16 or Terminus16.", "6x8" },
	{ "width", GROUP_GRAPHIC, NUMBER(panel.glass.width, "6 to 132"), "Dots across.", "128" },
	{ "height", GROUP_GRAPHIC, NUMBER(panel.glass.height, "8 to 64"), "Dots down.", "64" },
	{ "mirror-x", GROUP_GRAPHIC, FLAG(panel.drive.mirror_x), .help =
	  "Flip the picture left to right." },
	{ "mirror-y", GROUP_GRAPHIC, FLAG(panel.drive.mirror_y), .help =
	  "Flip the picture top to bottom." },
	{ "column-offset", GROUP_GRAPHIC, NUMBER(panel.drive.column_offset, "N"),
	  "Corrects a picture that is shifted sideways. mirror-x usually needs 4.", "0" },
	{ "start-line", GROUP_GRAPHIC, NUMBER(panel.drive.start_line, "0 to 63"),
	  "Try 32 if the picture's top and bottom halves are swapped.", "0" },
	{ "rotation", GROUP_GRAPHIC, NUMBER(panel.rotation, "0|180"),
	  "180 turns the picture upside down.", "0" },
	{ "bias", GROUP_GRAPHIC, NUMBER(panel.drive.bias, "7|9"),
	  "The LCD's bias, 1/7 or 1/9, from its datasheet.", "9" },
	{ "resistor-ratio", GROUP_GRAPHIC, NUMBER(panel.drive.resistor_ratio, "0 to 7"),
	  "An LCD's coarse contrast: the regulator's ratio, from 3.0 (0) to 6.5 (7).",
	  "5", "ratio" },
	{ "booster", GROUP_GRAPHIC, NUMBER(panel.drive.booster, "2 to 6"),
	  "The voltage multiplier that the LCD is wired for; at most 5 on an ST7567.", "4" },
	{ "contrast", GROUP_ANY_PANEL, NUMBER(panel.contrast, "0 to 255"),
	  "Higher is stronger. An LCD goes to 63, or less with a high resistor-ratio.",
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

/* Other names for some settings, as printed on modules or used by other programs */
static const struct {
	const char *name, *key;
} aliases[] = {
	{ "db0", "d0" }, { "db1", "d1" }, { "db2", "d2" }, { "db3", "d3" },
	{ "db4", "d4" }, { "db5", "d5" }, { "db6", "d6" }, { "db7", "d7" },
	{ "enable", "e" }, { "e1", "e" }, { "r/w", "rw" }, { "rst", "reset" }, { "res", "reset" },
	{ "dc", "a0" }, { "clk", "sck" }, { "sclk", "sck" }, { "si", "mosi" }, { "din", "mosi" },
	{ "address", "addr" }, { "cols", "columns" }, { "lines", "rows" },
};

/* @name in lower case, with @separator in place of each '-', '_' or space */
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

/* A pin's name matches with or without PIN_PREFIX. */
static bool is_called(const struct setting *setting, const char *name)
{
	g_autofree char *key = spell_with('_', setting->key), *parameter = parameter_of(setting);
	size_t skip = setting->group == GROUP_PIN ? strlen(PIN_PREFIX) : 0;

	if (g_str_has_prefix(name, PIN_PREFIX))
		name += skip;
	return !strcmp(name, key) || !strcmp(name, parameter + skip);
}

/* Find a setting by its key, its overlay parameter or an alias. Returns NULL if there is none. */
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

/* @setting must not be of TYPE_TEXT. */
u32 value_of(const struct setting *setting, const struct settings *settings)
{
	const void *member = (const char *)settings + setting->offset;

	return setting->type == TYPE_FLAG ? *(const bool *)member : *(const u32 *)member;
}

const char *pin_name(int pin)
{
	return setting_table[pin].key;
}
