// SPDX-License-Identifier: GPL-2.0-only
/* For tests only: a GPIO controller with a simulated panel on its lines. */
#include <linux/debugfs.h>
#include <linux/gpio/driver.h>
#include <linux/ktime.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "../../kernel/compat.h"
#include "lcdsim.h"

#define LOG_SIZE	32768

struct edge {
	s64 time;
	u32 pins, levels;
};

struct lcdsim {
	struct gpio_chip chip;
	raw_spinlock_t lock;	/* guards the rest */
	struct lcdsim_state state;
	unsigned int logged;
	struct edge *log;
};

static struct dentry *lcdsim_directory;

static void catch_up(struct lcdsim *lcdsim)
{
	for (const struct edge *edge = lcdsim->log; edge < lcdsim->log + lcdsim->logged; edge++)
		sim_drive(&lcdsim->state.sim, edge->time, edge->pins, edge->levels);
	lcdsim->logged = 0;
}

static void drive(struct gpio_chip *chip, u32 pins, u32 levels)
{
	struct lcdsim *lcdsim = container_of(chip, struct lcdsim, chip);
	unsigned long flags;

	might_sleep_if(chip->can_sleep);
	raw_spin_lock_irqsave(&lcdsim->lock, flags);
	lcdsim->log[lcdsim->logged++] = (struct edge) { ktime_get_ns(), pins, levels };
	if (!lcdsim->state.record_only || lcdsim->logged == LOG_SIZE)
		catch_up(lcdsim);
	raw_spin_unlock_irqrestore(&lcdsim->lock, flags);
}

static struct sim *lock_sim(struct lcdsim *lcdsim, unsigned long *flags)
{
	raw_spin_lock_irqsave(&lcdsim->lock, *flags);
	catch_up(lcdsim);
	return &lcdsim->state.sim;
}

static void unlock_sim(struct lcdsim *lcdsim, unsigned long flags)
{
	raw_spin_unlock_irqrestore(&lcdsim->lock, flags);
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

static ssize_t state_read(struct file *file, char __user *to, size_t count, loff_t *offset)
{
	struct lcdsim_state *copy = kmalloc(sizeof(*copy), GFP_KERNEL);
	struct lcdsim *lcdsim = file->private_data;
	unsigned long flags;
	ssize_t ret;

	if (!copy)
		return -ENOMEM;
	lock_sim(lcdsim, &flags);
	*copy = lcdsim->state;
	unlock_sim(lcdsim, flags);
	ret = simple_read_from_buffer(to, count, offset, copy, sizeof(*copy));
	kfree(copy);
	return ret;
}

static ssize_t state_write(struct file *file, const char __user *from, size_t count, loff_t *offset)
{
	struct lcdsim *lcdsim = file->private_data;
	unsigned long flags;
	void *copy;

	if (*offset + count > sizeof(lcdsim->state))
		return -EINVAL;
	copy = memdup_user(from, count);
	if (IS_ERR(copy))
		return PTR_ERR(copy);
	lock_sim(lcdsim, &flags);
	memcpy((void *)&lcdsim->state + *offset, copy, count);
	unlock_sim(lcdsim, flags);
	kfree(copy);
	return count;
}

static const struct file_operations state_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.read = state_read,
	.write = state_write,
	.llseek = default_llseek,
};

static void remove_file(void *file)
{
	debugfs_remove(file);
}

static int lcdsim_probe(struct platform_device *pdev)
{
	static const struct sim_model model = { .columns = 16, .rows = 2 };
	struct device *dev = &pdev->dev;
	struct lcdsim *lcdsim;
	struct dentry *file;
	int ret;

	lcdsim = devm_kzalloc(dev, sizeof(*lcdsim), GFP_KERNEL);
	if (!lcdsim)
		return -ENOMEM;
	lcdsim->log = devm_kmalloc_array(dev, LOG_SIZE, sizeof(*lcdsim->log), GFP_KERNEL);
	if (!lcdsim->log)
		return -ENOMEM;
	raw_spin_lock_init(&lcdsim->lock);
	sim_init(&lcdsim->state.sim, &model, ktime_get_ns());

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
	ret = devm_gpiochip_add_data(dev, &lcdsim->chip, lcdsim);
	if (ret)
		return ret;

	file = debugfs_create_file(dev_name(dev), 0600, lcdsim_directory, lcdsim, &state_fops);
	return devm_add_action_or_reset(dev, remove_file, file);
}

static const struct of_device_id lcdsim_of_match[] = {
	{ .compatible = "test,lcdsim" },
	{ }
};

static struct platform_driver lcdsim_driver = {
	.probe = lcdsim_probe,
	.driver = {
		.name = "lcdsim",
		.of_match_table = lcdsim_of_match,
	},
};

static int __init lcdsim_init(void)
{
	int ret;

	lcdsim_directory = debugfs_create_dir("lcdsim", NULL);
	ret = platform_driver_register(&lcdsim_driver);
	if (ret)
		debugfs_remove(lcdsim_directory);
	return ret;
}
module_init(lcdsim_init);

static void __exit lcdsim_exit(void)
{
	platform_driver_unregister(&lcdsim_driver);
	debugfs_remove(lcdsim_directory);
}
module_exit(lcdsim_exit);

MODULE_DESCRIPTION("A simulated LCD behind a GPIO controller, for gpiolcd's tests");
MODULE_LICENSE("GPL");
