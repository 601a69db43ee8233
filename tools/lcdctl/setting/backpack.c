// SPDX-License-Identifier: GPL-2.0-only
/* An I2C panel's bus and address, and the pinout of its backpack if it has one. */
#include <unistd.h>

#include "entries.h"
#include "pi/pi.h"

/* I2C reserves the addresses outside this range. */
#define FIRST_I2C_ADDRESS	0x08
#define LAST_I2C_ADDRESS	0x77

#define PLATE_BUS	.expander = LCD_MCP23017, .rs = 15, .rw = 14, .enable = 13, \
			.data = { 12, 11, 10, 9 }, .light_low = true

static const struct board_preset boards[BOARDS] = {
	[BOARD_USUAL] = { 0x27, "gpiolcd-i2c", { LCD_USUAL_WIRING } },
	[BOARD_MJKDZ] = { 0x27, "gpiolcd-i2c", {
		.expander = LCD_PCF8574, .rs = 6, .rw = 5, .enable = 4, .data = { 0, 1, 2, 3 },
		LCD_ONE_LIGHT(7), .light_low = true,
	} },
	[BOARD_ELECTROFUN] = { 0x27, "gpiolcd-i2c", {
		.expander = LCD_PCF8574, .rs = 4, .rw = 5, .enable = 6, .data = { 0, 1, 2, 3 },
		LCD_ONE_LIGHT(7), .light_low = true,
	} },
	[BOARD_ADAFRUIT] = { 0x20, "gpiolcd-i2c", {
		.expander = LCD_MCP23008, .rs = 1, .rw = LCD_NO_PIN, .enable = 2,
		.data = { 3, 4, 5, 6 }, LCD_ONE_LIGHT(7),
	} },
	[BOARD_EP0045] = { 0x20, "gpiolcd-i2c", {
		.expander = LCD_MCP23017, .rs = 0, .rw = 1, .enable = 2, .data = { 3, 4, 5, 6 },
		LCD_ONE_LIGHT(7),
	} },
	[BOARD_PLATE] = { 0x20, PLATE_OVERLAY, { PLATE_BUS, .lights = { LCD_NO_PIN, 6, 7, 8 } } },
	[BOARD_SAINSMART] = { 0x20, PLATE_OVERLAY, { PLATE_BUS, .lights = { 5, 6, 7, 8 } } },
};

/* Without @i2c, any setting for a backpack is rejected. */
static const struct board_preset *choose_board(const struct settings *settings,
					       const struct entry *i2c)
{
	const struct entry *address = find_entry("addr");
	const struct board_preset *board = &boards[BOARD_USUAL];
	const char *chosen = NULL;

	if (address && !i2c)
		reject(address->origin,
		       "addr is for an I2C panel; give its bus with i2c, as in i2c=1");
	for (int i = 0; i < BOARDS; i++) {
		const char *key;

		/* The SainSmart clone is a plate too, so naming both is no conflict. */
		if (!settings->boards[i] || (i == BOARD_PLATE && settings->boards[BOARD_SAINSMART]))
			continue;
		key = setting_of(settings, &settings->boards[i])->key;
		if (!i2c)
			reject(find_entry(key)->origin,
			       "%s is a backpack; give its bus with i2c, as in i2c=1", key);
		if (chosen)
			reject(find_entry(key)->origin, "a backpack is %s or %s, but not both",
			       chosen, key);
		chosen = key;
		board = &boards[i];
	}
	return board;
}

/* Whether a backpack, or a module with I2C built in, usually has this address */
bool is_usual_address(unsigned int address)
{
	return address / PCF8574_ADDRESSES == PCF8574_FIRST / PCF8574_ADDRESSES ||
	       address / PCF8574_ADDRESSES == PCF8574A_FIRST / PCF8574_ADDRESSES;
}

/* Datasheets and some boards print the address doubled, because they count the R/W bit. */
bool is_eight_bit_address(unsigned int address)
{
	return address % 2 == 0 && is_usual_address(address >> 1);
}

/* A bare 27 could be decimal, or hexadecimal as i2cdetect prints it, so 0x is required. */
static void parse_address(struct settings *settings, const char *origin, const char *address)
{
	unsigned int number = 0;

	if (!g_ascii_strncasecmp(address, "0x", 2) && parse_number(address, G_MAXUINT8, &number) &&
	    number >= FIRST_I2C_ADDRESS && number <= LAST_I2C_ADDRESS)
		settings->i2c_address = number;
	else if (is_eight_bit_address(number))
		reject(origin, "%s is the 8-bit form of 0x%02x; write 0x%02x instead", address,
		       number >> 1, number >> 1);
	else
		reject(origin, "the I2C address is '%s'; use 0x%02x to 0x%02x, with the 0x",
		       address, FIRST_I2C_ADDRESS, LAST_I2C_ADDRESS);
}

/* A bus number in hexadecimal is most likely an address, unless that bus exists. */
static bool is_address_for_bus(const char *text, unsigned int number)
{
	g_autofree char *adapter = g_strdup_printf(I2C_ADAPTER_PATH, number);

	return !g_ascii_strncasecmp(text, "0x", 2) && number >= FIRST_I2C_ADDRESS &&
	       access(adapter, F_OK);
}

/* Take the bus and the address from i2c=BUS[:ADDRESS] and from addr. */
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
	if (is_address_for_bus(bus, settings->i2c_bus))
		reject(i2c->origin, "%s is an address; put the bus first, as in 1:%s", bus, bus);
	if (parts[1] && addr && !addr->origin == !i2c->origin)
		reject(addr->origin, "the I2C address is given twice, by i2c and by addr");
	/* If both give an address, the one on the command line wins. */
	if (addr && (!parts[1] || !addr->origin))
		parse_address(settings, addr->origin, addr->value);
	else if (parts[1])
		parse_address(settings, i2c->origin, g_strstrip(parts[1]));
}

/* The member of @backpack that holds @pin's bit; NULL if a backpack has no such pin */
u32 *backpack_pin(struct lcd_backpack *backpack, int pin)
{
	u32 *const pins[PINS] = {
		[LCD_RS] = &backpack->rs, [LCD_RW] = &backpack->rw, [LCD_E] = &backpack->enable,
		[PIN_D4] = &backpack->data[0], &backpack->data[1], &backpack->data[2],
		&backpack->data[3],
	};

	return pin >= PIN_BL ? &backpack->lights[pin - PIN_BL] : pins[pin];
}

static void set_bit(struct lcd_backpack *backpack, int pin, const struct entry *entry)
{
	const char *number = entry->value + (g_ascii_tolower(entry->value[0]) == 'p');
	u32 *bit = backpack_pin(backpack, pin);

	/* Only the RGB plates have pins for red, green and blue. */
	if (!bit || (pin >= PIN_RED && *bit == LCD_NO_PIN))
		reject(entry->origin, "pin %s has no use on this backpack", pin_name(pin));
	if ((pin == LCD_RW || pin == PIN_BL) && !g_ascii_strcasecmp(entry->value, "none"))
		*bit = LCD_NO_PIN;
	else if (!parse_number(number, lcd_expander_pins(backpack) - 1, bit))
		reject(entry->origin, "%s is '%s'; on a backpack, use the expander's bit, 0 to %u",
		       pin_name(pin), entry->value, lcd_expander_pins(backpack) - 1);
}

/* For a chip that takes no backpack: check that it has I2C built in, and use its address. */
static void take_link(struct settings *settings, const struct entry *i2c)
{
	const struct lcd_link *link = lcd_panel_link_on(&settings->panel, LCD_ON_I2C);
	static struct board_preset no_board = { .overlay = "gpiolcd-i2c" };

	if (!link)
		reject(i2c->origin, "a %s cannot be an I2C device; give its pins with --pins",
		       settings->name);
	for_each_entry(entry) {
		const struct setting *setting = entry->setting;

		if (setting->group == GROUP_PIN ? !(link->optional & BIT(setting - setting_table)) :
						  setting == find_setting("bl-low"))
			reject(entry->origin, "%s has no use: a %s has I2C built in", setting->key,
			       settings->name);
	}
	if (settings->board != &boards[BOARD_USUAL])
		reject(i2c->origin, "a %s has I2C built in, and takes no backpack", settings->name);
	no_board.address = link->i2c_address;
	settings->board = &no_board;
}

/* Warn if the panel is unlikely to be at the chosen address. */
void warn_of_address(const struct settings *settings)
{
	static const char *const others[LAST_I2C_ADDRESS + 1] = {
		[0x28] = "one of Newhaven's serial modules, which lcdctl cannot drive",
		[0x3c] = "an OLED; give --panel ssd1306, or sh1106 for a 1.3 inch one",
		[LCD_BUILT_IN_ADDRESS] =
			"an LCD with I2C built in; give --panel st7032, aip31068 or a module name",
	};

	if (is_eight_bit_address(settings->i2c_address))
		warn("0x%02x may be the 8-bit form of 0x%02x; if nothing answers, use 0x%02x",
		     settings->i2c_address, settings->i2c_address >> 1, settings->i2c_address >> 1);
	/* A backpack can have these addresses too, so trust a user who names a board or module. */
	if (!others[settings->i2c_address] || settings->board != &boards[BOARD_USUAL] ||
	    lcd_panel_has_size(find_module(settings->panel.name)))
		return;
	warn("a device at 0x%02x is usually %s", settings->i2c_address,
	     others[settings->i2c_address]);
	warn("if yours is an LCD with a backpack, --panel lcd1602 or lcd2004 stops this warning");
}

/* The board gives a pinout, and pins that the user gives override it. @i2c may be NULL. */
void choose_backpack(struct settings *settings, const struct entry *i2c)
{
	struct lcd_backpack *backpack = &settings->backpack;

	settings->board = choose_board(settings, i2c);
	settings->on_i2c = i2c;
	if (!i2c)
		return;
	if (!settings_have_backpack(settings))
		take_link(settings, i2c);
	if (settings->chip && !find_entry("reset"))
		reject(find_entry("chip")->origin,
		       "chip does not apply to an I2C panel that uses no GPIO pin");
	if (settings->rgb || settings->bus8)
		reject(i2c->origin, "%s does not apply to an I2C panel",
		       settings->rgb ? "rgb" : "bus8");
	settings->i2c_address = settings->board->address;
	set_address(settings, i2c);
	if (!settings_have_backpack(settings))
		return;

	*backpack = settings->board->wiring;
	if (find_entry("bl-low"))
		backpack->light_low = settings->bl_low;
	for (int pin = 0; pin < PINS; pin++) {
		const struct entry *entry = find_entry(pin_name(pin));
		const u32 *bit = backpack_pin(backpack, pin);

		if (entry)
			set_bit(backpack, pin, entry);
		if (bit && *bit != LCD_NO_PIN)
			wire_pin(settings, pin, *bit);
	}
}
