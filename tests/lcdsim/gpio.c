// SPDX-License-Identifier: GPL-2.0-only
/* The simulated panel's pins, as a GPIO controller. */
#include <linux/ktime.h>
#include <linux/module.h>
#include <linux/property.h>

#include "module.h"

/* QEMU's Cortex-A53 counts at 62.5 MHz. */
#define NS_PER_CYCLE	16

static bool lcdsim_pulls_down;
module_param_named(pull_down, lcdsim_pulls_down, bool, 0644);

/* Lock held. Returns the time at which an access made now reaches the pins. */
static s64 arrival(struct lcdsim *lcdsim)
{
	return lcdsim->state.lines.posted_pace_ns ? link_arrival(lcdsim) : ktime_get_ns();
}

/* The time, from the cycles that have passed since the last lock_sim() */
static s64 cheap_clock(const struct lcdsim *lcdsim)
{
	return lcdsim->looked_ns + (get_cycles() - lcdsim->looked_cycles) * NS_PER_CYCLE;
}

static void drive(struct gpio_chip *chip, u32 pins, u32 levels)
{
	struct lcdsim *lcdsim = container_of(chip, struct lcdsim, chip);
	unsigned long flags;

	might_sleep_if(chip->can_sleep);
	if (lcdsim->state.lines.cheap) {
		record(lcdsim, (struct event) { cheap_clock(lcdsim), pins, levels });
		return;
	}
	flags = lock_log(lcdsim);
	record(lcdsim, (struct event) { arrival(lcdsim), pins, levels });
	unlock_sim(lcdsim, flags);
}

/* The level that a pin was last driven to, without making the panel catch up */
static u32 driven_level(const struct lcdsim *lcdsim, u32 pin)
{
	for (unsigned int i = lcdsim->logged; i--;)
		if (lcdsim->log[i].pins & pin)
			return lcdsim->log[i].levels & pin;
	return lcdsim->state.now.sim.levels & pin;
}

/* Reading an output costs as much as setting it, and tells the panel nothing. */
static u32 sense(struct lcdsim *lcdsim, u32 pins)
{
	struct sim *sim = &lcdsim->state.now.sim;
	bool is_output = is_power_of_2(pins) && sim->driven & pins;
	unsigned long flags;
	u32 levels;
	s64 time;

	if (is_output && lcdsim->state.lines.cheap)
		return driven_level(lcdsim, pins);
	flags = lock_log(lcdsim);
	time = arrival(lcdsim);
	if (is_output) {
		levels = driven_level(lcdsim, pins);
	} else {
		lcdsim_catch_up(lcdsim);
		levels = pins & SIM_DATA_PINS & ~sim->driven ? sim_sense(sim, time) : sim->levels;
	}
	if (lcdsim->state.lines.posted_pace_ns)
		link_await_answer(time);
	unlock_sim(lcdsim, flags);
	return levels;
}

/*
 * For the SPI controller. Its registers are behind the same link as the lines, so wait until this
 * write has landed before its clock starts.
 */
void lcdsim_drive(struct lcdsim *lcdsim, u32 pins, u32 levels)
{
	drive(&lcdsim->chip, pins, levels);
	if (lcdsim->state.lines.posted_pace_ns)
		sense(lcdsim, pins);
}

/* int on new kernels, void on old ones */
#define SET_RESULT	typeof(((struct gpio_chip *)NULL)->set(NULL, 0, 0))

static SET_RESULT lcdsim_set(struct gpio_chip *chip, unsigned int pin, int level)
{
	drive(chip, BIT(pin), level ? BIT(pin) : 0);
	return (SET_RESULT)0;
}

static SET_RESULT lcdsim_set_multiple(struct gpio_chip *chip, unsigned long *pins,
				      unsigned long *levels)
{
	struct lcdsim *lcdsim = container_of(chip, struct lcdsim, chip);
	unsigned int pin;

	if (!lcdsim->state.lines.posted_pace_ns) {
		drive(chip, *pins, *levels);
		return (SET_RESULT)0;
	}
	/* The Pi 5's driver sets lines one by one. */
	for_each_set_bit(pin, pins, SIM_PINS)
		drive(chip, BIT(pin), *levels);
	return (SET_RESULT)0;
}

static int lcdsim_get_multiple(struct gpio_chip *chip, unsigned long *pins, unsigned long *levels)
{
	*levels = sense(container_of(chip, struct lcdsim, chip), *pins);
	return 0;
}

static int lcdsim_get(struct gpio_chip *chip, unsigned int pin)
{
	return !!(sense(container_of(chip, struct lcdsim, chip), BIT(pin)) & BIT(pin));
}

/* As on a Raspberry Pi, where it goes through pinctrl, a change of direction may sleep. */
static int lcdsim_direction_output(struct gpio_chip *chip, unsigned int pin, int level)
{
	might_sleep();
	drive(chip, BIT(pin), level ? BIT(pin) : 0);
	return 0;
}

static int lcdsim_direction_input(struct gpio_chip *chip, unsigned int pin)
{
	struct lcdsim *lcdsim = gpiochip_get_data(chip);
	unsigned long flags;
	struct sim *sim;

	might_sleep();
	sim = lock_sim(lcdsim, &flags);
	sim_release(sim, arrival(lcdsim), BIT(pin));
	unlock_sim(lcdsim, flags);
	return 0;
}

static int lcdsim_get_direction(struct gpio_chip *chip, unsigned int pin)
{
	struct lcdsim *lcdsim = gpiochip_get_data(chip);
	unsigned long flags;
	bool driven;

	driven = lock_sim(lcdsim, &flags)->driven & BIT(pin);
	unlock_sim(lcdsim, flags);
	return driven ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

/* A freed line becomes an input, and most of a Pi's are pulled down. */
static void lcdsim_free(struct gpio_chip *chip, unsigned int pin)
{
	if (lcdsim_pulls_down)
		drive(chip, BIT(pin), 0);
}

int devm_lcdsim_gpio_add(struct device *dev, struct lcdsim *lcdsim)
{
	lcdsim->chip = (struct gpio_chip) {
		.label = dev_name(dev),
		.parent = dev,
		.owner = THIS_MODULE,
		.base = -1,
		.ngpio = SIM_PINS,
		.can_sleep = device_property_read_bool(dev, "test,can-sleep"),
		.free = lcdsim_free,
		.get_direction = lcdsim_get_direction,
		.direction_input = lcdsim_direction_input,
		.direction_output = lcdsim_direction_output,
		.get = lcdsim_get,
		.get_multiple = lcdsim_get_multiple,
		.set = lcdsim_set,
		.set_multiple = lcdsim_set_multiple,
	};
	return devm_gpiochip_add_data(dev, &lcdsim->chip, lcdsim);
}
