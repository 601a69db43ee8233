// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl overlay: the lines of config.txt that give a wiring to the driver. */
#include "command.h"
#include "pi/config-txt.h"
#include "pi/pi.h"
#include "setting/table.h"
#include "target/port-gpio.h"

#define SERIAL_PINS	(BIT(LCD_SCK) | BIT(LCD_MOSI) | BIT(LCD_CS))

static void add_pin(GPtrArray *parameters, int pin, unsigned int number)
{
	g_autofree char *name = parameter_of(&setting_table[pin]);

	g_ptr_array_add(parameters, g_strdup_printf("%s=%u", name, number));
}

/*
 * If one pin looks like a position on the header, assume that all are positions, and warn. But
 * a user who names the chip, or gives a number past the header's end, does mean GPIO numbers.
 */
static bool explain_positions(const struct settings *settings)
{
	g_autoptr(GString) gpios = g_string_new(NULL);
	int suspect = -1;

	for (int pin = 0; pin < PINS; pin++) {
		unsigned int number = settings->pins[pin];

		if (!(settings->wired & BIT(pin)))
			continue;
		if (looks_like_header_position(number))
			suspect = pin;
		else if (number > LAST_HEADER_GPIO)
			return false;
		g_string_append_printf(gpios, "%s%s=", gpios->len ? "," : "", pin_name(pin));
		if (header_gpio_at(number) < 0)
			g_string_append_c(gpios, '?');
		else
			g_string_append_printf(gpios, "%d", header_gpio_at(number));
	}
	if (suspect < 0 || settings->chip)
		return false;
	warn("%s=%u is no GPIO of the header, which has 0 to %d", pin_name(suspect),
	     settings->pins[suspect], LAST_HEADER_GPIO);
	warn("if these are positions on the header, their GPIOs are %s", gpios->str);
	warn("for a Compute Module's higher GPIOs, add --chip pinctrl-bcm2711");
	return true;
}

static int check_lines(const struct settings *settings)
{
	int obstacles = explain_positions(settings);

	if (!gpio_names_header(settings->chip)) {
		warn("no overlay can express chip %s: they use the Pi's header; %s", settings->chip,
		     "leave chip out if that is the header, or else " OWN_TREE);
		return 1;
	}
	for (int pin = 0; pin < PINS; pin++) {
		if (!(settings->wired & BIT(pin)) || settings->pins[pin] <= LAST_PI_GPIO)
			continue;
		warn("no overlay can express %s=%u: a Pi has no such GPIO", pin_name(pin),
		     settings->pins[pin]);
		obstacles++;
	}
	if (settings->wired & BIT(PIN_BL) && settings->wired & COLOR_PINS) {
		warn("no overlay can express bl together with red, green and blue; leave one out");
		obstacles++;
	}
	return obstacles;
}

/* The backpack's pins that are wired differently from its preset */
static unsigned int moved_pins(const struct settings *settings)
{
	struct lcd_backpack usual = settings->board->wiring;
	unsigned int moved = 0;

	for (int pin = 0; pin < PINS; pin++)
		if (settings->wired & BIT(pin) && settings->pins[pin] != *backpack_pin(&usual, pin))
			moved |= BIT(pin);
	return moved;
}

/* A parameter can move a backpack's pin, but cannot take it away. */
static int check_backpack(const struct settings *settings)
{
	const struct lcd_backpack *usual = &settings->board->wiring;
	g_autofree char *bus = i2c_bus_parameter(settings->i2c_bus);
	int obstacles = 0;

	if (!bus) {
		warn("no overlay can express I2C bus %u, which is not in the device tree; %s",
		     settings->i2c_bus, "use 'overlay --udev'");
		obstacles++;
	}
	if (!settings_have_backpack(settings))
		return obstacles + check_lines(settings);
	if (settings->backpack.rw == LCD_NO_PIN && usual->rw != LCD_NO_PIN) {
		warn("no overlay can express rw=none here; give rw a bit that is not connected");
		obstacles++;
	}
	if (!strcmp(settings->board->overlay, PLATE_OVERLAY) &&
	    (moved_pins(settings) & ~BIT(PIN_BL) || !settings->backpack.light_low)) {
		warn("no overlay can express a plate with other pins than bl; " OWN_TREE);
		obstacles++;
	}
	if (!(settings->wired & BIT(PIN_BL)) && usual->lights[LCD_MASTER] != LCD_NO_PIN) {
		warn("no overlay can express bl=none; give bl a bit that is not connected");
		obstacles++;
	}
	return obstacles;
}

/* Warns of every setting that no overlay can express, not only the first. */
static bool can_express(const struct settings *settings)
{
	const struct lcd_glass *glass = &settings->panel.glass;
	int obstacles = settings->on_i2c ? check_backpack(settings) : check_lines(settings);

	if (glass->buffer_width && glass->buffer_width != glass->columns) {
		warn("no overlay can express internal-buffer-width; " OWN_TREE);
		obstacles++;
	}
	if (settings->font.file) {
		warn("an overlay's font can only be a size; for others, see fonts.md's udev rule");
		obstacles++;
	}
	return !obstacles;
}

/* No parameter turns a module's mirroring off, so for that, name the chip and not the module. */
static const struct lcd_panel *choose_module(const struct lcd_panel *panel)
{
	const struct lcd_panel *module = find_module(panel->name);

	if (module->drive.mirror_x <= panel->drive.mirror_x &&
	    module->drive.mirror_y <= panel->drive.mirror_y)
		return module;
	return find_module(panel->chip->name);
}

/* The parameters that turn @base into @wanted */
static GPtrArray *list_changes(const struct settings *wanted, const struct settings *base)
{
	GPtrArray *changes = g_ptr_array_new_with_free_func(g_free);

	for_each_setting(setting) {
		g_autofree char *name = parameter_of(setting);
		char *change;
		u32 value;

		if (setting->type == TYPE_TEXT)
			continue;
		value = value_of(setting, wanted);
		if (value == value_of(setting, base))
			continue;
		if (setting->type == TYPE_WORD)
			change = g_strdup_printf("%s=%s", name, setting->words[value]);
		else if (setting->type == TYPE_NUMBER)
			change = g_strdup_printf("%s=%u", name, value);
		else
			change = g_strconcat(name, value ? "" : "=off", NULL);
		g_ptr_array_add(changes, change);
	}
	return changes;
}

/* The parameters, other than pins, by which a panel differs from a module */
GPtrArray *list_differences(const struct settings *settings, const struct lcd_panel *module)
{
	bool has_defaults = settings->wired & (BIT(LCD_A0) | BIT(LCD_SCK));
	struct settings wanted = *settings, base;

	settings_init(&base);
	panel_init(&base.panel, module);
	wanted.panel.glass.buffer_width = 0;
	wanted.bus8 = false;
	wanted.rgb = !settings->on_i2c && settings->wired & COLOR_PINS;
	/* The plate has its own overlay, not a parameter. */
	wanted.boards[BOARD_PLATE] = false;
	/* The overlays for a serial bus, and for one with A0, give these pins by default. */
	wanted.no_cs = has_defaults && !(settings->wired & BIT(LCD_CS));
	wanted.no_reset = has_defaults && !(settings->wired & BIT(LCD_RESET));
	if (settings->on_i2c) {
		wanted.bl_low = settings->backpack.light_low;
		base.bl_low = settings->board->wiring.light_low;
	}
	return list_changes(&wanted, &base);
}

/* The module, and then how the panel differs from it */
static GPtrArray *describe_panel(const struct settings *settings)
{
	const struct lcd_panel *module = choose_module(&settings->panel);
	GPtrArray *parameters = list_differences(settings, module);

	if (!is_default_module(module->name))
		g_ptr_array_insert(parameters, 0, g_strdup(module->name));
	return parameters;
}

/* Every pin is given, default or not, so that the lines can be checked against the wires. */
static void add_lines(GPtrArray *parameters, const struct settings *settings, unsigned int pins)
{
	for (int pin = 0; pin < PINS; pin++)
		if (pins & BIT(pin))
			add_pin(parameters, pin, settings->pins[pin]);
}

static void add_backpack(GPtrArray *parameters, const struct settings *settings)
{
	g_autofree char *bus = i2c_bus_parameter(settings->i2c_bus);

	if (*bus)
		g_ptr_array_add(parameters, g_strdup(bus));
	if (settings->i2c_address != settings->board->address)
		g_ptr_array_add(parameters, g_strdup_printf("addr=0x%02x", settings->i2c_address));
	add_lines(parameters, settings,
		  settings_have_backpack(settings) ? moved_pins(settings) : settings->wired);
}

static void print_lines(const char *margin, const char *overlay, const GPtrArray *parameters)
{
	int length = printf("%sdtoverlay=%s%s", margin, overlay, overlay_suffix(overlay));

	for (unsigned int i = 0; i < parameters->len; i++) {
		const char *parameter = parameters->pdata[i];

		if (length + strlen(",") + strlen(parameter) <= CONFIG_TXT_LINE_LIMIT)
			length += printf(",%s", parameter);
		else
			length = printf("\n%sdtparam=%s", margin, parameter) - strlen("\n");
	}
	putchar('\n');
}

static const char *choose_overlay(const struct settings *settings)
{
	if (settings->on_i2c)
		return settings->board->overlay;
	if (settings->wired & BIT(LCD_RS))
		return "gpiolcd";
	if (settings->wired & BIT(LCD_SCK))
		return "gpiolcd-spi";
	return settings->wired & BIT(LCD_WR) ? "gpiolcd-8080" : "gpiolcd-6800";
}

/* The SPI controller holds all five of its pins, so no other signal may be on one. */
static bool is_on_spi0(const struct settings *settings)
{
	const unsigned int *pins = settings->pins;

	for (int pin = 0; pin < PINS; pin++)
		if (settings->wired & ~SERIAL_PINS & BIT(pin) && pins[pin] >= SPI0_CE1 &&
		    pins[pin] <= SPI0_SCLK)
			return false;
	return (settings->wired & SERIAL_PINS) == SERIAL_PINS && pins[LCD_SCK] == SPI0_SCLK &&
	       pins[LCD_MOSI] == SPI0_MOSI &&
	       (pins[LCD_CS] == SPI0_CE0 || pins[LCD_CS] == SPI0_CE1);
}

static void suggest_spi0(const struct settings *settings)
{
	g_autoptr(GPtrArray) parameters = describe_panel(settings);

	if (settings->pins[LCD_CS] == SPI0_CE1)
		g_ptr_array_add(parameters, g_strdup("ce1"));
	add_lines(parameters, settings, settings->wired & ~SERIAL_PINS);
	puts("# These are SPI0's pins. For far less CPU time, use this instead of the above:");
	print_lines("#", SPI0_OVERLAY, parameters);
}

void overlay_command(const struct settings *settings)
{
	g_autoptr(GPtrArray) parameters = describe_panel(settings);

	if (!can_express(settings))
		exit(EXIT_FAILURE);
	if (settings->on_i2c)
		add_backpack(parameters, settings);
	else
		add_lines(parameters, settings, settings->wired);
	print_lines("", choose_overlay(settings), parameters);
	/* gpiolcd-spi0-rp1 bit-bangs too, so it would gain nothing. */
	if (is_on_spi0(settings) && strcmp(overlay_suffix(SPI0_OVERLAY), RP1_SUFFIX))
		suggest_spi0(settings);
}
