// SPDX-License-Identifier: GPL-2.0-only
/* Which pin goes where, on GPIO lines or on a backpack. */
#include "entries.h"

#define MAX_LINE_NUMBER	1023
/* The others are reserved. */
#define FIRST_I2C_ADDRESS	0x08
#define LAST_I2C_ADDRESS	0x77

const char *const pin_names[PINS] = {
	[LCD_E] = "e", [LCD_E2] = "e2", [LCD_CS] = "cs", [LCD_WR] = "wr", [LCD_RD] = "rd",
	[LCD_SCK] = "sck", [LCD_RW] = "rw", [LCD_RS] = "rs", [LCD_A0] = "a0", [LCD_MOSI] = "mosi",
	[LCD_RESET] = "reset",
	[PIN_D0] = "d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7", "bl", "red", "green", "blue",
};

static const struct board_preset boards[BOARDS] = {
	[BOARD_USUAL] = { NULL, 0x27, {
		.expander = LCD_PCF8574, .rs = 0, .rw = 1, .enable = 2, .data = { 4, 5, 6, 7 },
		.light = 3,
	} },
	[BOARD_MJKDZ] = { "mjkdz", 0x27, {
		.expander = LCD_PCF8574, .rs = 6, .rw = 5, .enable = 4, .data = { 0, 1, 2, 3 },
		.light = 7, .light_low = true,
	} },
	[BOARD_ELECTROFUN] = { "electrofun", 0x27, {
		.expander = LCD_PCF8574, .rs = 4, .rw = 5, .enable = 6, .data = { 0, 1, 2, 3 },
		.light = 7, .light_low = true,
	} },
	[BOARD_ADAFRUIT] = { "adafruit", 0x20, {
		.expander = LCD_MCP23008, .rs = 1, .rw = LCD_NO_PIN, .enable = 2,
		.data = { 3, 4, 5, 6 }, .light = 7,
	} },
};

int find_pin(const char *key)
{
	for (int pin = 0; pin < PINS; pin++)
		if (!strcmp(pin_names[pin], key))
			return pin;
	return -1;
}

void set_pin(struct settings *settings, const struct entry *entry)
{
	const char *number = entry->value + (g_ascii_strncasecmp(entry->value, "gpio", 4) ? 0 : 4);
	int pin = find_pin(entry->key);

	if (!parse_number(number, MAX_LINE_NUMBER, &settings->pins[pin]))
		reject(entry->origin, "%s is '%s'; use a GPIO number", entry->key, entry->value);
	for (int other = 0; other < PINS; other++)
		if (settings->wired & BIT(other) && settings->pins[other] == settings->pins[pin])
			reject(entry->origin, "%s and %s are both GPIO %u", pin_names[other],
			       entry->key, settings->pins[pin]);
	settings->wired |= BIT(pin);
}

enum board choose_board(const struct settings *settings)
{
	const struct entry *address = find_entry("addr");
	enum board chosen = BOARD_USUAL;

	if (address && !settings->on_i2c)
		reject(address->origin, "addr is for a backpack; give its bus with i2c");
	for (enum board board = BOARD_USUAL + 1; board < BOARDS; board++) {
		const char *key = boards[board].key;

		if (!settings->boards[board])
			continue;
		if (!settings->on_i2c)
			reject(find_entry(key)->origin, "%s is a backpack; give its bus with i2c",
			       key);
		if (chosen != BOARD_USUAL)
			reject(find_entry(key)->origin, "a backpack is %s or %s, but not both",
			       boards[chosen].key, key);
		chosen = board;
	}
	return chosen;
}

/* A bare 27 could be decimal, or as i2cdetect prints it, so 0x is required. */
static void parse_address(struct settings *settings, const char *origin, const char *address)
{
	if (g_ascii_strncasecmp(address, "0x", 2) ||
	    !parse_number(address, LAST_I2C_ADDRESS, &settings->i2c_address) ||
	    settings->i2c_address < FIRST_I2C_ADDRESS)
		reject(origin, "the I2C address is '%s'; use 0x%02x to 0x%02x, with the 0x",
		       address, FIRST_I2C_ADDRESS, LAST_I2C_ADDRESS);
}

/* From BUS[:ADDRESS], and addr */
static void set_address(struct settings *settings, const struct entry *i2c)
{
	g_auto(GStrv) parts = g_strsplit(i2c->value, ":", 2);
	const char *bus = parts[0] ? g_strstrip(parts[0]) : "";
	const struct entry *addr = find_entry("addr");

	bus += g_str_has_prefix(bus, "/dev/") ? strlen("/dev/") : 0;
	bus += g_ascii_strncasecmp(bus, "i2c-", strlen("i2c-")) ? 0 : strlen("i2c-");
	if (!parse_number(bus, G_MAXINT, &settings->i2c_bus))
		reject(i2c->origin, "i2c is '%s'; use BUS or BUS:ADDRESS, as in 1:0x27",
		       i2c->value);
	if (parts[1] && addr && !addr->origin == !i2c->origin)
		reject(addr->origin, "the I2C address is given twice, by i2c and by addr");
	/* Of two, the command line's wins. */
	if (addr && (!parts[1] || !addr->origin))
		parse_address(settings, addr->origin, addr->value);
	else if (parts[1])
		parse_address(settings, i2c->origin, g_strstrip(parts[1]));
}

/* Where a backpack's wiring has this pin; NULL if it has no such */
u32 *backpack_pin(struct lcd_backpack *backpack, int pin)
{
	u32 *const pins[PINS] = {
		[LCD_RS] = &backpack->rs, [LCD_RW] = &backpack->rw, [LCD_E] = &backpack->enable,
		[PIN_D4] = &backpack->data[0], &backpack->data[1], &backpack->data[2],
		&backpack->data[3], [PIN_BL] = &backpack->light,
	};

	return pins[pin];
}

static void set_backpack_pin(struct settings *settings, const struct entry *entry)
{
	const char *number = entry->value + (g_ascii_tolower(entry->value[0]) == 'p');
	int pin = find_pin(entry->key);
	u32 *bit = backpack_pin(&settings->backpack, pin);

	if (!bit)
		reject(entry->origin, "pin %s has no use on a backpack", entry->key);
	if ((pin == LCD_RW || pin == PIN_BL) && !g_ascii_strcasecmp(entry->value, "none"))
		*bit = LCD_NO_PIN;
	else if (!parse_number(number, LCD_EXPANDER_PINS - 1, bit))
		reject(entry->origin, "%s is '%s'; on a backpack, use the expander's bit, 0 to 7",
		       entry->key, entry->value);
}

static void wire_backpack_pin(struct settings *settings, int pin, u32 bit)
{
	for (int other = 0; other < pin; other++) {
		const struct entry *entry = find_entry(pin_names[pin]);

		if (!(settings->wired & BIT(other)) || settings->pins[other] != bit)
			continue;
		/* No board has a bit twice, so one of the two was given. */
		if (!entry)
			entry = find_entry(pin_names[other]);
		reject(entry->origin, "%s and %s are both bit %u; %s", pin_names[other],
		       pin_names[pin], bit, "give each its own, or rw=none or bl=none");
	}
	settings->pins[pin] = bit;
	settings->wired |= BIT(pin);
}

/* A backpack as it is before any address or pin is given */
const struct board_preset *board_preset(const struct settings *settings)
{
	return &boards[choose_board(settings)];
}

/* The board gives a pinout, and the pins that are given go on top. */
void choose_backpack(struct settings *settings, enum board board, const struct entry *i2c)
{
	struct lcd_backpack *backpack = &settings->backpack;

	if (settings->panel.chip->family != &lcd_hd44780_family)
		reject(i2c->origin, "a backpack is for character panels, not a %s", settings->name);
	if (settings->chip)
		reject(find_entry("chip")->origin, "chip does not apply to a backpack");
	if (settings->rgb || settings->bus8)
		reject(i2c->origin, "%s does not apply to a backpack",
		       settings->rgb ? "rgb" : "bus8");
	settings->i2c_address = boards[board].address;
	set_address(settings, i2c);

	*backpack = boards[board].wiring;
	if (find_entry("bl-low"))
		backpack->light_low = settings->bl_low;
	for (const struct entry *entry = entries; entry < entries + entry_count; entry++)
		if (find_pin(entry->key) >= 0)
			set_backpack_pin(settings, entry);
	for (int pin = 0; pin < PINS; pin++) {
		const u32 *bit = backpack_pin(backpack, pin);

		if (bit && *bit != LCD_NO_PIN)
			wire_backpack_pin(settings, pin, *bit);
	}
	if (settings->panel.read_back && backpack->rw == LCD_NO_PIN)
		reject(find_entry("read-back")->origin,
		       "read-back needs a backpack with R/W wired, and pin rw");
}

/* "pin e", or "pins e, rs and d4" */
static char *list_pins(unsigned int pins)
{
	GString *list = g_string_new(__builtin_popcount(pins) > 1 ? "pins " : "pin ");

	for (int pin = 0; pin < PINS; pin++) {
		int left = __builtin_popcount(pins >> (pin + 1));

		if (!(pins & BIT(pin)))
			continue;
		g_string_append(list, pin_names[pin]);
		if (left)
			g_string_append(list, left > 1 ? ", " : " and ");
	}
	return g_string_free(list, false);
}

G_NORETURN static void reject_pins(const struct settings *settings, const char *origin,
				   unsigned int missing, unsigned int useless)
{
	const char *needs = "";

	if (missing)
		needs = g_strdup_printf("a %s wired this way needs %s%s", settings->name,
					list_pins(missing), settings->wired ? " too" : "");
	if (!useless)
		reject(origin, "%s", needs);
	reject(find_entry(pin_names[__builtin_ctz(useless)])->origin,
	       "%s %s no use on this panel and bus%s%s", list_pins(useless),
	       __builtin_popcount(useless) > 1 ? "have" : "has", missing ? "; " : "", needs);
}

/* The pins that are given choose the bus; that bus then needs all of its own and no others. */
void check_pins(const struct settings *settings, const char *origin)
{
	const unsigned int low_data = 0xf << PIN_D0, high_data = 0xf << PIN_D4, rgb = 7 << PIN_RED;
	const unsigned int serial = BIT(LCD_SCK) | BIT(LCD_MOSI), wired = settings->wired;
	const struct lcd_panel *panel = &settings->panel;
	unsigned int needed = wired & rgb || settings->rgb ? rgb : 0, optional = BIT(PIN_BL);
	unsigned int read_line = wired & BIT(LCD_WR) ? BIT(LCD_RD) : BIT(LCD_RW);

	if (panel->chip->family == &lcd_hd44780_family) {
		needed |= BIT(LCD_RS) | BIT(LCD_E) | high_data;
		needed |= wired & low_data || settings->bus8 ? low_data : 0;
		needed |= lcd_glass_needs_two_chips(&panel->glass) ? BIT(LCD_E2) : 0;
		optional |= BIT(LCD_RW) | (panel->glass.rows > 2 ? BIT(LCD_E2) : 0);
	} else if (wired & (BIT(LCD_E) | BIT(LCD_WR) | low_data | high_data) && !(wired & serial)) {
		needed |= low_data | high_data | (wired & BIT(LCD_WR) ?: BIT(LCD_E));
		optional |= read_line;
	} else {
		needed |= serial;
	}
	if (panel->chip->family == &lcd_st7565r_family) {
		needed |= BIT(LCD_A0) | BIT(LCD_RESET);
		optional |= settings->no_cs ? 0 : BIT(LCD_CS);
	}
	needed |= panel->read_back ? optional & read_line : 0;

	if (needed & ~wired || wired & ~(needed | optional))
		reject_pins(settings, origin, needed & ~wired, wired & ~(needed | optional));
}

void settings_describe_port(const struct settings *settings, struct lcd_port *port)
{
	port->lines = settings->wired & (BIT(LCD_LINES) - 1);
	port->data_lines = __builtin_popcount(settings->wired >> PIN_D0 & 0xff);
}

/* A bus on which everything works, reads included */
void describe_ideal_port(const struct lcd_panel *panel, struct lcd_port *port)
{
	port->data_lines = 8;
	if (panel->chip->family == &lcd_st7565r_family)
		port->lines = BIT(LCD_A0) | BIT(LCD_RESET) | BIT(LCD_WR) | BIT(LCD_RD);
	else
		port->lines = BIT(LCD_RS) | BIT(LCD_RW) | BIT(LCD_E);
	if (lcd_glass_needs_two_chips(&panel->glass))
		port->lines |= BIT(LCD_E2);
}
