// SPDX-License-Identifier: GPL-2.0-only
/* The core's port, on libgpiod. */
#include <glob.h>
#include <time.h>

#include "port-gpio.h"
#include "target.h"

#define ACTIVE_LOW_LINES	(BIT(LCD_WR) | BIT(LCD_RD) | BIT(LCD_RESET))

static struct gpio_port *to_gpio_port(struct lcd_port *port)
{
	return container_of(port, struct gpio_port, port);
}

static int with_errno(int result)
{
	return result < 0 ? -errno : result;
}

static int port_set(struct lcd_port *port, enum lcd_line line, bool level)
{
	return with_errno(gpio_set(to_gpio_port(port)->groups[line], level));
}

static int port_set_data(struct lcd_port *port, u8 data, u8 changed)
{
	return with_errno(gpio_set(to_gpio_port(port)->data, data));
}

static int port_get_data(struct lcd_port *port)
{
	return with_errno(gpio_get(to_gpio_port(port)->data));
}

static int port_turn_data(struct lcd_port *port, bool input)
{
	return with_errno(gpio_turn(to_gpio_port(port)->data, input));
}

static s64 port_now(struct lcd_port *port)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000LL + now.tv_nsec;
}

/* A Raspberry Pi 5 posts its writes, and a read returns only once they have landed. */
static s64 port_settle(struct lcd_port *port, enum lcd_line line)
{
	gpio_get(to_gpio_port(port)->groups[line]);
	return lcd_port_next_tick(port, port_now);
}

static void port_wait(struct lcd_port *port, s64 since, unsigned int ns)
{
	while (port_now(port) - since < ns)
		;
}

static const struct lcd_port_ops gpio_port_ops = {
	.set = port_set,
	.set_data = port_set_data,
	.get_data = port_get_data,
	.turn_data = port_turn_data,
	.settle = port_settle,
	.wait = port_wait,
	.now = port_now,
};

static const char *const header_labels[] = {
	"pinctrl-bcm2835", "pinctrl-bcm2711", "pinctrl-rp1", NULL
};

static bool is_wanted(struct gpiod_chip *chip, const char *name)
{
	g_autofree char *label = gpio_chip_label(chip);

	return label && (name ? !strcmp(label, name) : g_strv_contains(header_labels, label));
}

static char *cannot_open(const char *path)
{
	return g_strdup_printf("%s: %s%s", path, strerror(errno), errno != EACCES ? "" :
			       "; join group gpio (sudo adduser $USER gpio) and log in again");
}

/* @name is a path, name, number or label. NULL finds the Pi's header, whatever its number. */
struct gpiod_chip *gpio_find_chip(const char *name, char **problem)
{
	struct gpiod_chip *chip = NULL;
	g_autofree char *path = NULL;
	unsigned int number;
	glob_t found;

	*problem = NULL;
	if (name && parse_number(name, G_MAXINT, &number))
		path = g_strdup_printf("/dev/gpiochip%u", number);
	else if (name && (strchr(name, '/') || g_str_has_prefix(name, "gpiochip")))
		path = g_canonicalize_filename(name, "/dev");
	if (path) {
		chip = gpio_chip_open(path);
		*problem = chip ? NULL : cannot_open(path);
		return chip;
	}

	glob("/dev/gpiochip*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc && !chip; i++) {
		chip = gpio_chip_open(found.gl_pathv[i]);
		if (!chip)
			*problem = *problem ?: cannot_open(found.gl_pathv[i]);
		else if (!is_wanted(chip, name))
			chip = NULL;
	}
	globfree(&found);
	if (!chip && !*problem && name)
		*problem = g_strdup_printf("no GPIO chip has the label '%s'", name);
	else if (!chip && !*problem)
		*problem = g_strdup("no Raspberry Pi header found; name a GPIO chip with --chip");
	return chip;
}

bool gpio_chip_has_header(struct gpiod_chip *chip)
{
	return is_wanted(chip, NULL);
}

/* Whether @name means the Pi's header. Its labels are known even without the hardware. */
bool gpio_names_header(const char *name)
{
	g_autofree char *problem = NULL;
	struct gpiod_chip *chip;

	if (!name || g_strv_contains(header_labels, name))
		return true;
	chip = gpio_find_chip(name, &problem);
	return chip && gpio_chip_has_header(chip);
}

/* Why a line cannot be requested, or NULL */
char *gpio_line_problem(struct gpiod_chip *chip, unsigned int line)
{
	g_autofree char *holder = gpio_line_holder(chip, line);

	if (line >= gpio_chip_lines(chip))
		return g_strdup_printf("GPIO %u does not exist: its chip has %u lines", line,
				       gpio_chip_lines(chip));
	return holder ? g_strdup_printf("GPIO %u is held by %s", line, holder) : NULL;
}

static bool is_active_low(const struct settings *settings, int pin)
{
	struct lcd_port port = {};

	if (pin != LCD_CS)
		return pin >= PIN_BL ? settings->bl_low : ACTIVE_LOW_LINES & BIT(pin);
	settings_describe_port(settings, &port);
	return !lcd_panel_link(&settings->panel, &port)->selects_high;
}

/*
 * A Pi may turn a line into an input when it is released, but keeps its pull.
 * So the control lines are pulled to their inactive level, and nothing is
 * strobed or reset after lcdctl has gone.
 */
static struct gpio_group *request(struct gpiod_chip *chip, const struct settings *settings,
				  enum pin first, int count, unsigned int values)
{
	struct gpio_group *group;

	group = gpio_request(chip, &settings->pins[first], count, is_active_low(settings, first),
			     first < PIN_D0, values);
	if (!group)
		die("pin %s: cannot use GPIO %u: %s", pin_name(first), settings->pins[first],
		    strerror(errno));
	return group;
}

/* @light has the level of PIN_BL in bit 0, and the colours after it. */
void gpio_port_open(struct gpio_port *port, const struct settings *settings, unsigned int light)
{
	struct gpiod_chip *chip;
	char *problem;

	chip = gpio_find_chip(settings->chip, &problem);
	if (!chip)
		die("%s", problem);
	for (int pin = 0; pin < PINS; pin++) {
		problem = gpio_line_problem(chip, settings->pins[pin]);
		if (problem && settings->wired & BIT(pin))
			die("pin %s: %s", pin_name(pin), problem);
	}

	port->port.ops = &gpio_port_ops;
	settings_describe_port(settings, &port->port);
	for (int pin = 0; pin < PINS; pin++)
		if (settings->wired & BIT(pin) && (pin < PIN_D0 || pin >= PIN_BL))
			port->groups[pin] = request(chip, settings, pin, 1,
						    pin >= PIN_BL && light & BIT(pin - PIN_BL));
	if (port->port.data_lines)
		port->data = request(chip, settings, PIN_BL - port->port.data_lines,
				     port->port.data_lines, 0);
}

void gpio_port_set_light(struct gpio_port *port, unsigned int light)
{
	for (int pin = PIN_BL; pin < PINS; pin++)
		if (port->groups[pin] && gpio_set(port->groups[pin], light >> (pin - PIN_BL) & 1))
			die("pin %s: %s", pin_name(pin), strerror(errno));
}
