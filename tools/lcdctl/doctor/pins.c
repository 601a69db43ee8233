// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl doctor: whether something else uses the panel's pins. */
#include <glob.h>

#include "checks.h"
#include "target/port-gpio.h"

#define PINCTRL_PATH	DEBUGFS_PATH "/pinctrl"
/* A line of pinmux-pins, in either of its two forms, for a pin that is not a plain GPIO */
#define MUXED_PIN	"^pin %u \\(.*?\\): (?:device )?([^(\\s]\\S*) .*function (?!gpio)"

#define MOVE_WIRE	"Move the wire to a free pin, or stop whatever uses this one."

/* The header's I2C bus */
#define I2C1_SDA	2
#define I2C1_SCL	3

/**
 * struct function - what a pin may be switched to
 * @holder: a pattern for its device's name, or for the holder of a chip select
 * @first: the lowest GPIO that the row is for
 * @last: the highest
 * @name: for messages
 * @turn_off: how to free its pins
 */
static const struct function {
	const char *holder;
	unsigned int first, last;
	const char *name, *turn_off;
} functions[] = {
	{ "\\.i2c$", I2C1_SDA, I2C1_SCL, "I2C bus", "put dtparam=i2c_arm=off in config.txt" },
	{ "\\.i2c$", 0, UINT_MAX, "I2C bus", "take its line out of config.txt" },
	{ "\\.spi$|^spi\\d+ CS", SPI0_CE1, SPI0_SCLK, "SPI bus",
	  "put dtparam=spi=off in config.txt" },
	{ "\\.spi$|^spi\\d+ CS", 0, UINT_MAX, "SPI bus",
	  "take its dtoverlay=spi line out of config.txt" },
	{ "\\.i2s$", 0, UINT_MAX, "I2S sound card", "take its line out of config.txt" },
	{ "\\.serial$", 0, UINT_MAX, "serial port", "turn it off in config.txt" },
	{ "\\.pwm$", 0, UINT_MAX, "PWM output", "take its line out of config.txt" },
};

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
 * The device that a pin is switched to, such as "3f804000.i2c"; or NULL.
 * Many kernels report such a pin as free. Only debugfs, which needs root, shows its function.
 */
static char *device_on(struct gpiod_chip *chip, unsigned int line)
{
	g_autofree char *label = gpio_chip_label(chip);
	g_autofree char *files = g_strdup_printf(PINCTRL_PATH "/*%s/pinmux-pins", label ?: "?");
	g_autofree char *pattern = g_strdup_printf(MUXED_PIN, line);
	g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_MULTILINE, 0, NULL);
	g_autoptr(GMatchInfo) match = NULL;
	g_autofree char *pins = NULL;
	glob_t found;

	if (!glob(files, 0, NULL, &found))
		pins = read_text_of(found.gl_pathv[0], NULL);
	globfree(&found);
	return pins && g_regex_match(regex, pins, 0, &match) ? g_match_info_fetch(match, 1) : NULL;
}

static const struct function *function_of(const char *holder, unsigned int line)
{
	for (const struct function *f = functions; f < functions + ARRAY_SIZE(functions); f++)
		if (line >= f->first && line <= f->last &&
		    g_regex_match_simple(f->holder, holder, 0, 0))
			return f;
	return NULL;
}

static char *remedy_for(const struct function *function)
{
	if (!function)
		return g_strdup(MOVE_WIRE);
	return g_strdup_printf("If nothing needs that %s, %s and reboot.\n%s", function->name,
			       function->turn_off, "  Otherwise move the wire to a free pin.");
}

static void explain_position(const char *name, unsigned int position)
{
	int gpio = header_gpio_at(position);
	g_autofree char *remedy = NULL;

	remedy = gpio < 0 ? g_strdup_printf("Move the wire: position %u is ground.", position) :
			    g_strdup_printf("If that is a position, give its GPIO, %d.", gpio);
	problem(remedy, "%s: the header has no GPIO %u.", name, position);
}

/* @ours: the driver holds the line, as it should. */
static void check_line(struct gpiod_chip *chip, const char *name, unsigned int line, bool ours)
{
	g_autofree char *device = device_on(chip, line);
	g_autofree char *why = ours ? NULL : gpio_line_problem(chip, line);
	g_autofree char *holder = gpio_line_holder(chip, line);
	const struct function *function = function_of(device ?: holder ?: "", line);
	g_autofree char *remedy = remedy_for(function);

	if (gpio_chip_has_header(chip) && looks_like_header_position(line))
		explain_position(name, line);
	else if (device)
		problem(remedy, "%s: GPIO %u belongs to the %s %s.", name, line,
			function ? function->name : "device", device);
	else if (why)
		problem(remedy, "%s: %s.", name, why);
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
		problem("Follow that advice, or use sudo.", "%s.", why);
	for (int pin = 0; chip && pin < PINS; pin++)
		if (settings->wired & BIT(pin))
			check_line(chip, pin_name(pin), settings->pins[pin], false);
	if (settings->wired >= BIT(PIN_BL))
		puts("Note: if the light goes out when lcdctl exits, use --hold, or the driver.");
}
