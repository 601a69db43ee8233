// SPDX-License-Identifier: GPL-2.0-only
/* The simulated panel's pins, as a GPIO controller. */
#include <linux/ktime.h>
#include <linux/module.h>
#include <linux/property.h>

#include "module.h"

static void catch_up(struct lcdsim *lcdsim)
{
	for (const struct edge *edge = lcdsim->log; edge < lcdsim->log + lcdsim->logged; edge++)
		sim_drive(&lcdsim->state.now.sim, edge->time, edge->pins, edge->levels);
	lcdsim->logged = 0;
}

static unsigned long lock(struct lcdsim *lcdsim)
{
	unsigned long flags;

	raw_local_irq_save(flags);
	arch_spin_lock(&lcdsim->lock);
	return flags;
}

static void drive(struct gpio_chip *chip, u32 pins, u32 levels)
{
	struct lcdsim *lcdsim = container_of(chip, struct lcdsim, chip);
	unsigned long flags;

	might_sleep_if(chip->can_sleep);
	flags = lock(lcdsim);
	lcdsim->log[lcdsim->logged++] = (struct edge) { ktime_get_ns(), pins, levels };
	if (!lcdsim->state.record_only || lcdsim->logged == LOG_SIZE)
		catch_up(lcdsim);
	unlock_sim(lcdsim, flags);
}

struct sim *lock_sim(struct lcdsim *lcdsim, unsigned long *flags)
{
	*flags = lock(lcdsim);
	catch_up(lcdsim);
	return &lcdsim->state.now.sim;
}

void unlock_sim(struct lcdsim *lcdsim, unsigned long flags)
{
	arch_spin_unlock(&lcdsim->lock);
	raw_local_irq_restore(flags);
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
	drive(chip, *pins, *levels);
	return (SET_RESULT)0;
}

static int lcdsim_get_multiple(struct gpio_chip *chip, unsigned long *pins, unsigned long *levels)
{
	struct lcdsim *lcdsim = gpiochip_get_data(chip);
	unsigned long flags;
	struct sim *sim;

	sim = lock_sim(lcdsim, &flags);
	*levels = sim_sense(sim, ktime_get_ns());
	unlock_sim(lcdsim, flags);
	return 0;
}

static int lcdsim_get(struct gpio_chip *chip, unsigned int pin)
{
	unsigned long pins = BIT(pin), levels;

	return lcdsim_get_multiple(chip, &pins, &levels) ?: !!(levels & pins);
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
	sim_release(sim, ktime_get_ns(), BIT(pin));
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

int devm_lcdsim_gpio_add(struct device *dev, struct lcdsim *lcdsim)
{
	lcdsim->chip = (struct gpio_chip) {
		.label = dev_name(dev),
		.parent = dev,
		.owner = THIS_MODULE,
		.base = -1,
		.ngpio = SIM_PINS,
		.can_sleep = device_property_read_bool(dev, "test,can-sleep"),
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
