// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl overlay --udev: a rule that gives an I2C panel to the driver when its adapter appears. */
#include <glob.h>

#include "command.h"

#define RULES_PATH	"/etc/udev/rules.d/61-gpiolcd-panel.rules"

/* Numbers in an adapter's name that can change: a bus, hidraw, USB or I/O address */
#define CHANGING_NUMBER	"(?<=i2c-|hidraw)\\d+|\\d+(?= device \\d)|(?<= device )\\d+|" \
			"(?<= at )[0-9a-f][0-9a-fx:.]{3,}$"

G_NORETURN static void give_up(const char *what)
{
	warn("a udev rule can give only a panel's name, and no name stands for %s", what);
	warn("overflow, dialect, backlight, contrast, refresh_ms and sleep_after_s can be set\n"
	     "  in " CLASS_PATH);
	die("for other settings, leave out --udev on a Pi; on other boards, " OWN_TREE);
}

static bool is_named_by(const struct settings *settings, const struct lcd_panel *module)
{
	const struct lcd_panel *panel = &settings->panel;
	g_autoptr(GPtrArray) differences = list_differences(settings, module);

	return module->chip == panel->chip && module->light.chip == panel->light.chip &&
	       module->light.address == panel->light.address && !differences->len;
}

static bool has_usual_wiring(const struct settings *settings)
{
	static const struct lcd_backpack usual = { LCD_USUAL_WIRING };

	return !settings_have_backpack(settings) ||
	       !memcmp(&settings->backpack, &usual, sizeof(usual));
}

static const char *choose_name(const struct settings *settings)
{
	const struct lcd_panel *given = find_module(settings->panel.name);
	const struct lcd_glass *glass = &settings->panel.glass;
	GPtrArray *differences;

	if (!settings->on_i2c || settings->wired & BIT(LCD_RESET))
		give_up("GPIO lines");
	if (settings->font.file)
		die("a font needs a rule of its own, which fonts.md gives; leave font out here");
	if (!has_usual_wiring(settings))
		give_up("a backpack that is not the usual one");
	if (glass->buffer_width && glass->buffer_width != glass->columns)
		give_up("internal-buffer-width");
	if (lcd_panel_has_size(given) && is_named_by(settings, given))
		return given->name;
	/* Search backwards, to prefer a name with a size, such as lcd2004, to a chip's name. */
	for (int module = LCD_MODULES; module--;)
		if (is_named_by(settings, &lcd_modules[module]))
			return lcd_modules[module].name;
	differences = list_differences(settings, given);
	g_ptr_array_add(differences, NULL);
	give_up(g_strjoinv(",", (char **)differences->pdata));
}

/* Characters that are special to udev, and numbers that may change, become wildcards. */
static void add_match(GString *rule, const char *key, const char *value)
{
	g_autofree char *plain = g_strdelimit(g_strdup(value), "*?[|\"\\", '?');
	g_auto(GStrv) parts = g_regex_split_simple(CHANGING_NUMBER, plain, G_REGEX_RAW, 0);
	g_autofree char *pattern = g_strjoinv("*", parts);

	g_string_append_printf(rule, "%s==\"%s\", ", key, pattern);
}

/* Match a USB adapter by its IDs, so that any socket will do. Returns whether it is on USB. */
static bool add_usb_matches(GString *rule, const char *device)
{
	static const char *const attributes[] = { "idVendor", "idProduct", "serial" };
	g_autofree char *above = g_path_get_dirname(device);
	gsize length = rule->len;

	for (size_t i = 0; i < ARRAY_SIZE(attributes); i++) {
		g_autofree char *key = g_strdup_printf("ATTRS{%s}", attributes[i]);
		g_autofree char *value = read_text_of(device, attributes[i]);

		if (!value)
			break;
		add_match(rule, key, value);
	}
	return rule->len > length || (strcmp(above, "/") && add_usb_matches(rule, above));
}

/* What tells an adapter from the others, whatever its number; NULL if it is not there */
static char *describe_adapter(const char *link)
{
	g_autofree char *name = read_text_of(link, "name"), *device = realpath(link, NULL);
	GString *rule;

	if (!name || !device)
		return NULL;
	rule = g_string_new(NULL);
	add_match(rule, "ATTR{name}", name);
	while (g_regex_match_simple("/i2c-\\d+$", device, 0, 0))
		*strrchr(device, '/') = '\0';
	if (!add_usb_matches(rule, device))
		add_match(rule, "KERNELS", strrchr(device, '/') + 1);
	return g_string_free(rule, false);
}

static int count_adapters_like(const char *matches)
{
	glob_t adapters;
	int count = 0;

	glob("/sys/bus/i2c/devices/i2c-*", 0, NULL, &adapters);
	for (size_t i = 0; i < adapters.gl_pathc; i++) {
		g_autofree char *other = describe_adapter(adapters.gl_pathv[i]);

		count += !g_strcmp0(other, matches);
	}
	globfree(&adapters);
	return count;
}

void udev_command(const struct settings *settings)
{
	const char *name = choose_name(settings);
	g_autofree char *adapter = g_strdup_printf(I2C_ADAPTER_PATH, settings->i2c_bus);
	g_autofree char *matches = describe_adapter(adapter);

	if (!matches)
		die("there is no I2C bus %u here, and the rule must describe its adapter",
		    settings->i2c_bus);
	if (count_adapters_like(matches) > 1)
		die("only its number tells I2C bus %u from another, and that can change; %s",
		    settings->i2c_bus, "unplug the other adapter, or " OWN_TREE);
	puts("# For " RULES_PATH);
	printf("ACTION==\"add\", SUBSYSTEM==\"i2c\", %sATTR{new_device}=\"%s 0x%02x\"\n", matches,
	       name, settings->i2c_address);
}
