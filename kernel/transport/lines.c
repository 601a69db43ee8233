// SPDX-License-Identifier: GPL-2.0-only
/* A panel's GPIO lines, and the clock, as the core's port. */
#include <linux/delay.h>
#include <linux/hrtimer.h>
#include <linux/ktime.h>
#include <linux/math.h>

#include "../gpiolcd.h"

#define CREATE_TRACE_POINTS
#include "../trace.h"

/* Lines are taken in this order, strobes first, so that nothing is latched as the rest settle. */
static const struct {
	const char *name;
	unsigned int index;
} control_lines[LCD_LINES] = {
	[LCD_E]		= { "enable", 0 },
	[LCD_E2]	= { "enable", 1 },
	[LCD_CS]	= { "cs" },
	[LCD_WR]	= { "wr" },
	[LCD_RD]	= { "rd" },
	[LCD_SCK]	= { "sck" },
	[LCD_RW]	= { "rw" },
	[LCD_RS]	= { "rs" },
	[LCD_A0]	= { "a0" },
	[LCD_MOSI]	= { "mosi" },
	[LCD_RESET]	= { "reset" },
};

static int lines_set(struct lcd_port *port, enum lcd_line line, bool level)
{
	struct gpiolcd *lcd = port_to_gpiolcd(port);

	if (lcd->can_sleep)
		return compat_gpiod_set_cansleep(lcd->lines.control[line], level);
	return compat_gpiod_set(lcd->lines.control[line], level);
}

/* Most controllers, the Raspberry Pi's among them, take a register write for each line. */
static int lines_set_data(struct lcd_port *port, u8 data, u8 changed)
{
	struct gpiolcd *lcd = port_to_gpiolcd(port);
	struct gpio_desc *descs[BITS_PER_BYTE];
	unsigned long values = 0;
	unsigned int count = 0;

	for (unsigned long left = changed; left; left &= left - 1) {
		unsigned int i = __ffs(left);

		values |= (data >> i & 1) << count;
		descs[count++] = lcd->lines.data[i];
	}
	if (lcd->can_sleep)
		return gpiod_set_array_value_cansleep(count, descs, NULL, &values);
	return gpiod_set_array_value(count, descs, NULL, &values);
}

/* Reads are never made from the timer, so these two may sleep. */
static int lines_get_data(struct lcd_port *port)
{
	struct gpio_desc **data = port_to_gpiolcd(port)->lines.data;
	unsigned long values = 0;

	return gpiod_get_array_value_cansleep(port->data_lines, data, NULL, &values) ?: values;
}

static int lines_turn_data(struct lcd_port *port, bool input)
{
	struct gpio_desc **data = port_to_gpiolcd(port)->lines.data;
	int ret = 0;

	for (unsigned int i = 0; i < port->data_lines && !ret; i++)
		ret = input ? gpiod_direction_input(data[i]) : gpiod_direction_output(data[i], 0);
	return ret;
}

static s64 lines_now(struct lcd_port *port)
{
	return ktime_get_ns();
}

/*
 * Without high-resolution timers the clock may count jiffies, which stand still in a timer's
 * callback.
 */
static bool clock_is_fine(void)
{
	return hrtimer_resolution <= NSEC_PER_USEC;
}

/*
 * A Raspberry Pi 5 posts its writes across PCIe, and a read returns only once
 * they have landed. Lines that sleep are set by the time the call returns.
 */
static s64 lines_settle(struct lcd_port *port, enum lcd_line line)
{
	struct gpiolcd *lcd = port_to_gpiolcd(port);

	if (!lcd->can_sleep || !gpiod_cansleep(lcd->lines.control[line]))
		gpiod_get_raw_value(lcd->lines.control[line]);
	return clock_is_fine() ? lcd_port_next_tick(port, lines_now) : 0;
}

static void spin(s64 since, unsigned int ns)
{
	while (ktime_get_ns() - since < ns)
		;
}

static void lines_wait(struct lcd_port *port, s64 since, unsigned int ns)
{
	if (!clock_is_fine()) {
		/* One microsecond more, as the first tick of a delay timer may be nearly over. */
		udelay(DIV_ROUND_UP(ns, NSEC_PER_USEC) + 1);
		return;
	}
	spin(since, ns);
}

static __always_inline int timed_edge(struct lcd_port *port, struct gpio_desc *desc, bool level,
				      unsigned int ns, s64 *settled)
{
	int ret = compat_gpiod_set(desc, level);

	gpiod_get_raw_value(desc);
	*settled = lcd_port_next_tick(port, lines_now);
	spin(*settled, ns);
	return ret;
}

/* Only for lines that do not sleep, and only if clock_is_fine() */
static int lines_pulse(struct lcd_port *port, enum lcd_line line, bool level,
		       const struct lcd_timing *timing, s64 *settled)
{
	struct gpio_desc *desc = port_to_gpiolcd(port)->lines.control[line];

	if (timing->rest)
		spin(*settled, timing->rest);
	return timed_edge(port, desc, level, timing->pulse, settled) ?:
	       timed_edge(port, desc, !level, timing->hold, settled);
}

static void lines_trace(struct lcd_port *port, bool is_read, bool is_data, const u8 *bytes,
			size_t count)
{
	const struct gpiolcd *lcd = port_to_gpiolcd(port);

	for (size_t i = 0; i < count && trace_gpiolcd_byte_enabled(); i++)
		trace_gpiolcd_byte(MINOR(lcd->dev.devt), is_read, is_data, bytes[i]);
}

static const struct lcd_port_ops lines_ops = {
	.set = lines_set,
	.set_data = lines_set_data,
	.get_data = lines_get_data,
	.turn_data = lines_turn_data,
	.settle = lines_settle,
	.wait = lines_wait,
	.now = lines_now,
	.trace = lines_trace,
};

static int request_failed(struct device *dev, const char *name, int error)
{
	return dev_err_probe(dev, error, "%s-gpios: %s\n", name,
			     error == -EBUSY ? "a line is in use; give a free one" :
					       "cannot get a line; check its controller and number");
}

/* Leaves @desc NULL if the node has no such line. The caller must put the line. */
int gpiolcd_line_get(struct device *dev, const char *name, unsigned int index,
		     struct gpio_desc **desc)
{
	struct gpio_desc *found = gpiod_get_index_optional(dev, name, index, GPIOD_OUT_LOW);

	if (IS_ERR(found))
		return request_failed(dev, name, PTR_ERR(found));
	*desc = found;
	return 0;
}

/* Put lines in reverse order. After a shutdown keep them, since a freed line may change level. */
void gpiolcd_lines_put(struct gpiolcd *lcd, struct gpio_desc **descs, size_t count)
{
	while (count-- && !lcd->halted)
		if (descs[count])
			gpiod_put(descs[count]);
}

static void put_lines(void *data)
{
	struct gpiolcd *lcd = data;

	gpiolcd_lines_put(lcd, lcd->lines.data, ARRAY_SIZE(lcd->lines.data));
	gpiolcd_lines_put(lcd, lcd->lines.control, LCD_LINES);
}

static int get_line(struct gpiolcd *lcd, const char *name, unsigned int index,
		    struct gpio_desc **desc)
{
	int ret = gpiolcd_line_get(lcd->dev.parent, name, index, desc);

	lcd->can_sleep |= gpiod_cansleep(*desc);
	return ret;
}

static int get_control_line(struct gpiolcd *lcd, enum lcd_line line)
{
	const char *name = control_lines[line].name;
	struct device *dev = lcd->dev.parent;
	int most = line == LCD_E || line == LCD_E2 ? 2 : 1;
	int ret;

	if (gpiod_count(dev, name) > most)
		return dev_err_probe(dev, -EINVAL, "%s-gpios has too many lines; give at most %d\n",
				     name, most);
	ret = get_line(lcd, name, control_lines[line].index, &lcd->lines.control[line]);
	if (lcd->lines.control[line])
		lcd->port.lines |= BIT(line);
	return ret;
}

/* One by one: gpiod_get_array() can leak the first line if it runs out of memory. */
static int get_data_lines(struct gpiolcd *lcd)
{
	struct device *dev = lcd->dev.parent;
	int count = gpiod_count(dev, "data"), ret;

	if (count > BITS_PER_BYTE)
		return dev_err_probe(dev, -EINVAL, "data-gpios has more than 8 lines\n");
	for (int i = 0; i < count; i++) {
		ret = get_line(lcd, "data", i, &lcd->lines.data[i]);
		if (ret)
			return ret;
		if (!lcd->lines.data[i])
			return request_failed(dev, "data", -ENOENT);
	}
	lcd->port.data_lines = max(count, 0);
	return 0;
}

/* Take whichever lines the node has; lcd_panel_check() then judges the set. */
int devm_gpiolcd_lines_get(struct gpiolcd *lcd)
{
	int ret = devm_add_action(lcd->dev.parent, put_lines, lcd);

	if (ret)
		return ret;
	lcd->port.ops = &lines_ops;
	for (enum lcd_line line = 0; line < LCD_LINES; line++) {
		ret = get_control_line(lcd, line);
		if (ret)
			return ret;
	}
	ret = get_data_lines(lcd);
	if (!lcd->can_sleep && clock_is_fine())
		lcd->port.pulse = lines_pulse;
	return ret;
}

/*
 * A high input would feed a panel that has no power. Reset is grounded first, so that nothing is
 * latched.
 */
void gpiolcd_lines_ground(struct gpiolcd *lcd)
{
	gpiod_set_raw_value_cansleep(lcd->lines.control[LCD_RESET], 0);
	for (enum lcd_line line = 0; line < LCD_LINES; line++)
		gpiod_set_raw_value_cansleep(lcd->lines.control[line], 0);
	for (unsigned int i = 0; i < lcd->port.data_lines; i++)
		gpiod_set_raw_value_cansleep(lcd->lines.data[i], 0);
}
