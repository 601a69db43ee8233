// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl doctor: who has the panel's pins. */
#include <glob.h>

#include "checks.h"
#include "target/port-gpio.h"

#define PINCTRL_PATH	"/sys/kernel/debug/pinctrl"
#define BUS_PIN_PATTERN	"^pin %u \\(.*?\\): (?:device )?(\\S+\\.(?:spi|i2c)) "

/* The header's two buses that a dtparam= line switches */
#define I2C1_SDA	2
#define I2C1_SCL	3

#define TURN_OFF(bus, how) \
	("If nothing needs that " bus " bus, " how " and reboot.\n" \
	 "  Otherwise move the wire to a free pin.")

/* The GPIO chip that a phandle, as it stands in a property, refers to; or NULL */
static struct gpiod_chip *chip_of(const void *phandle)
{
	struct gpiod_chip *chip = NULL;
	char *unused;
	glob_t found;

	glob("/sys/bus/gpio/devices/gpiochip*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc && !chip; i++) {
		size_t size;
		g_autofree char *own = property(found.gl_pathv[i], "phandle", &size);

		if (own && size == sizeof(u32) && !memcmp(own, phandle, size))
			chip = gpio_find_chip(strrchr(found.gl_pathv[i], '/') + 1, &unused);
	}
	globfree(&found);
	return chip;
}

/*
 * The SPI or I2C controller that a pin is switched to, such as "3f804000.i2c"; or NULL.
 * Many kernels hand out such a pin as if it were free, and tell only root, in debugfs.
 */
static char *bus_controller_on(struct gpiod_chip *chip, unsigned int line)
{
	g_autofree char *label = gpio_chip_label(chip);
	g_autofree char *files = g_strdup_printf(PINCTRL_PATH "/*%s/pinmux-pins", label ?: "?");
	g_autofree char *pattern = g_strdup_printf(BUS_PIN_PATTERN, line);
	g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_MULTILINE, 0, NULL);
	g_autoptr(GMatchInfo) match = NULL;
	g_autofree char *pins = NULL;
	glob_t found;

	if (!glob(files, 0, NULL, &found))
		g_file_get_contents(found.gl_pathv[0], &pins, NULL, NULL);
	globfree(&found);
	return pins && g_regex_match(regex, pins, 0, &match) ? g_match_info_fetch(match, 1) : NULL;
}

static const char *remedy_for(const char *holder, unsigned int line)
{
	if (g_str_has_suffix(holder, ".i2c") && (line == I2C1_SDA || line == I2C1_SCL))
		return TURN_OFF("I2C", "put dtparam=i2c_arm=off in config.txt");
	if (g_str_has_suffix(holder, ".i2c"))
		return TURN_OFF("I2C", "take its line out of config.txt");
	/* A chip select is an ordinary line, held by "spi0 CS0" or the like. */
	if (!g_str_has_suffix(holder, ".spi") && !g_regex_match_simple("^spi\\d+ CS", holder, 0, 0))
		return "Move the wire to a free pin, or stop whatever has this one.";
	if (line >= SPI0_CE1 && line <= SPI0_SCLK)
		return TURN_OFF("SPI", "put dtparam=spi=off in config.txt");
	return TURN_OFF("SPI", "take its dtoverlay=spi line out of config.txt");
}

/* @ours: the driver holds the line, as it should. */
static void check_line(struct gpiod_chip *chip, const char *name, unsigned int line, bool ours)
{
	g_autofree char *controller = bus_controller_on(chip, line);
	g_autofree char *why = ours ? NULL : gpio_line_problem(chip, line);
	g_autofree char *holder = gpio_line_holder(chip, line);

	if (controller)
		problem(remedy_for(controller, line), "%s: GPIO %u belongs to the bus %s.", name,
			line, controller);
	else if (why)
		problem(remedy_for(holder ?: "", line), "%s: %s.", name, why);
}

/* Each line is three cells on the controllers of a Pi: the chip, the number and flags. */
void check_node_lines(const char *device, bool bound)
{
	g_autofree char *pattern = g_build_filename(device, "of_node/*-gpios", NULL);
	glob_t found;

	glob(pattern, 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *name = strrchr(found.gl_pathv[i], '/') + 1;
		size_t size;
		g_autofree u32 *cells = (u32 *)property(device, name, &size);

		for (size_t at = 0; cells && at + 3 <= size / sizeof(*cells); at += 3) {
			struct gpiod_chip *chip = chip_of(&cells[at]);

			if (chip)
				check_line(chip, name, GUINT32_FROM_BE(cells[at + 1]), bound);
		}
	}
	globfree(&found);
}

void check_settings(const struct settings *settings)
{
	char *why;
	struct gpiod_chip *chip = gpio_find_chip(settings->chip, &why);

	printf("lcdctl drives a %s by itself, through libgpiod.\n", settings->name);
	if (!chip)
		problem("Do as that says, or use sudo.", "%s.", why);
	for (int pin = 0; chip && pin < PINS; pin++)
		if (settings->wired & BIT(pin))
			check_line(chip, pin_name(pin), settings->pins[pin], false);
	if (settings->wired >= BIT(PIN_BL))
		puts("Note: if the light goes out when lcdctl exits, use --hold, or the driver.");
}
