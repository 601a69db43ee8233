// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl doctor: the values of an overlay's parameters. First check that the firmware, which is
 * stricter than lcdctl, can read each value. Then check them as lcdctl checks its own options.
 */
#include "checks.h"
#include "setting/table.h"

#define LOW_DATA_PINS	"d0=22,d1=23,d2=24,d3=25"
#define COLOR_DEFAULTS	"red=17,green=27,blue=12"

/* What else the overlays set when a parameter is given, unless the user does */
static const struct {
	const char *parameter, *settings;
} implied[] = {
	{ "bus8", LOW_DATA_PINS }, { "pin_d0", LOW_DATA_PINS }, { "pin_d1", LOW_DATA_PINS },
	{ "pin_d2", LOW_DATA_PINS }, { "pin_d3", LOW_DATA_PINS },
	{ "rgb", COLOR_DEFAULTS }, { "rgb_pwm", COLOR_DEFAULTS },
	{ "ce1", "cs=7" },
};

/* The list ends with a parameter that has no name. */
static const struct parameter *parameters_of(const struct overlay_use *use)
{
	static const struct parameter none;

	return use->parameters->len ? (void *)use->parameters->data : &none;
}

/* Read a number as the firmware does: decimal, octal after 0, or hexadecimal after 0x */
static bool read_number(const char *text, unsigned int *number)
{
	char *end;

	*number = MIN(g_ascii_strtoull(text, &end, 0), G_MAXUINT);
	return g_ascii_isdigit(*text) && !*end;
}

/* Read a number, or one of the firmware's words for 1 and 0. A missing value means 1. */
static bool read_value(const char *text, unsigned int *number)
{
	static const char *const ons[] = { "y", "yes", "on", "true", NULL };
	static const char *const offs[] = { "n", "no", "off", "false", NULL };

	*number = !text || g_strv_contains(ons, text);
	return *number || g_strv_contains(offs, text) || read_number(text, number);
}

static bool is_given(const struct overlay_use *use, const char *name)
{
	unsigned int on;

	for (const struct parameter *given = parameters_of(use); given->name; given++)
		if (!strcmp(given->name, name))
			return g_str_has_prefix(name, "pin_") ||
			       (read_value(given->value, &on) && on);
	return false;
}

static bool is_gpio(const struct setting *setting)
{
	return setting->group == GROUP_PIN || g_str_has_prefix(setting->key, "pwm-");
}

/* @right is the value to write instead, or NULL if that cannot be told. */
static void explain(const struct parameter *parameter, const char *cause, const char *right)
{
	g_autofree char *remedy = NULL;

	if (right)
		remedy = g_strdup_printf("Write %s=%s, and reboot.", parameter->name, right);
	problem(remedy ?: "Correct the value, and reboot.", "%s: %s=%s %s.", parameter->place,
		parameter->name, parameter->value ?: "", cause);
}

static void check_address(const struct parameter *parameter, const char *value)
{
	g_autofree char *as_hex = g_strconcat("0x", value, NULL), *right = NULL;
	unsigned int address, meant;
	bool is_number = read_number(value, &address);

	if (is_number && is_usual_address(address))
		return;
	if (parse_number(as_hex, G_MAXUINT8, &meant) && (!is_number || is_usual_address(meant))) {
		explain(parameter, "is not read as hexadecimal without its 0x", as_hex);
	} else if (is_number && is_eight_bit_address(address)) {
		right = g_strdup_printf("0x%02x", address >> 1);
		explain(parameter, "is the 8-bit form of an address", right);
	} else if (!is_number) {
		explain(parameter, "is not an address, such as 0x27", NULL);
	}
}

static void check_number(const struct parameter *parameter, const char *value, bool is_pin)
{
	const char *digits = value + strcspn(value, G_CSET_DIGITS);
	bool named = is_pin && g_regex_match_simple("^(gpio|bcm|p)[0-9]+$", value,
						    G_REGEX_CASELESS | G_REGEX_RAW, 0);
	unsigned int number, decimal;

	if (named)
		explain(parameter, "must be the number alone", digits);
	else if (*value == '0' && parse_number(value, G_MAXINT, &decimal) &&
		 (!read_number(value, &number) || number != decimal))
		explain(parameter, "is octal, as it starts with 0", value + strspn(value, "0"));
	else if (!(is_pin ? read_number : read_value)(value, &number))
		explain(parameter, "is not a number", NULL);
	else if (is_pin && number > LAST_PI_GPIO)
		explain(parameter, "is not a pin of any Pi or backpack", NULL);
}

static void check_spelling(const struct parameter *parameter)
{
	const struct setting *setting = find_setting(parameter->name);
	const char *value = parameter->value ?: "";
	g_autofree char *lower = g_ascii_strdown(value, -1);

	if (setting && !strcmp(setting->key, "addr"))
		check_address(parameter, value);
	else if (setting && (setting->type == TYPE_NUMBER || !g_strcmp0(setting->values, "N")))
		check_number(parameter, value, is_gpio(setting));
	else if ((!setting || setting->type != TYPE_TEXT) && strcmp(lower, value))
		explain(parameter, "must be in lower case", lower);
}

/* Give a parameter to the settings, as lcdctl's options would spell it. */
static void add_parameter(const struct overlay_use *use, const struct parameter *parameter)
{
	const struct setting *setting = find_setting(parameter->name);
	g_autofree char *origin = NULL, *value = g_strdup(parameter->value ?: "");
	int pin = setting ? setting - setting_table : 0;
	bool is_flag = !setting || setting->type == TYPE_FLAG;
	unsigned int number;

	if (setting && (setting->group == GROUP_DRIVER_ONLY ||
			g_str_has_prefix(setting->key, "no-")))
		return;
	/* The overlays ignore a colour's pin unless rgb or rgb_pwm is given. */
	if (pin >= PIN_RED && pin < PINS && !is_given(use, "rgb") && !is_given(use, "rgb_pwm"))
		return;
	if ((is_flag || setting->type != TYPE_WORD) && read_value(parameter->value, &number)) {
		g_free(value);
		value = g_strdup_printf(strcmp(parameter->name, "addr") ? "%u" : "0x%02x",
					is_flag ? !!number : number);
	}
	origin = g_strconcat(parameter->place, ": ", parameter->name, parameter->value ? "=" : "",
			     parameter->value, NULL);
	settings_add(origin, parameter->name, value);
}

static void add_graphic_pins(const struct overlay_use *use)
{
	bool is_hat = is_given(use, "waveshare_oled_hat"), is_st7920 = is_given(use, "st7920");
	const char *place = use->line->place;

	if (!is_st7920)
		settings_add_defaults(place, is_hat ? "a0=24" :
					     is_given(use, "gfx_hat") ? "a0=6" : "a0=20");
	if (is_hat || !is_given(use, "no_reset"))
		settings_add_defaults(place, is_hat ? "reset=25" : "reset=5");
	if (is_st7920 || !is_given(use, "no_cs"))
		settings_add_defaults(place, use->overlay->select);
}

static void resolve(const void *data)
{
	const struct overlay_use *use = data;
	const char *place = use->line->place;
	struct settings settings;

	for (const struct parameter *given = parameters_of(use); given->name; given++)
		add_parameter(use, given);
	for (size_t i = 0; i < ARRAY_SIZE(implied); i++)
		if (is_given(use, implied[i].parameter))
			settings_add_defaults(place, implied[i].settings);
	if (!settings_have_panel())
		settings_add(place, "panel", use->overlay->panel);
	settings_add_defaults(place, use->overlay->wiring);
	if (use->overlay->select)
		add_graphic_pins(use);
	settings_resolve(&settings, FOR_DRIVER);
}

void check_values(const struct overlay_use *use)
{
	g_autofree char *complaint = NULL;
	int before = problem_count;

	for (const struct parameter *given = parameters_of(use); given->name; given++)
		check_spelling(given);
	if (problem_count == before)
		complaint = settings_try(resolve, use);
	if (complaint)
		problem(strstr(complaint, " are both ") ?
			"Move one of them, and reboot. A pin that is not given has its default." :
			"Correct that, and reboot.", "%s.", complaint);
}
