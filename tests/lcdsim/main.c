// SPDX-License-Identifier: GPL-2.0-only
/* For tests only: a GPIO controller with a simulated panel on its lines. */
#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/ktime.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/of_platform.h>
#include <linux/platform_device.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "module.h"

static struct dentry *lcdsim_directory;

static bool lcdsim_tells_at_shutdown;
module_param_named(tell_at_shutdown, lcdsim_tells_at_shutdown, bool, 0644);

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
	sim_init(&lcdsim->state.now.sim, &model, ktime_get_ns());
	lcdsim->state.backpack = (struct lcdsim_backpack)LCDSIM_USUAL_BACKPACK;

	platform_set_drvdata(pdev, lcdsim);
	ret = devm_lcdsim_gpio_add(dev, lcdsim) ?: devm_lcdsim_pwm_add(dev) ?:
	      devm_of_platform_populate(dev);
	if (ret)
		return ret;

	file = debugfs_create_file(dev_name(dev), 0600, lcdsim_directory, lcdsim, &state_fops);
	return devm_add_action_or_reset(dev, remove_file, file);
}

/* The panel's driver is a consumer of these lines, so it has gone to sleep already. */
static int lcdsim_suspend(struct device *dev)
{
	struct lcdsim *lcdsim = dev_get_drvdata(dev);
	unsigned long flags;
	struct sim *sim;

	sim = lock_sim(lcdsim, &flags);
	lcdsim->state.suspended = lcdsim->state.now;
	if (lcdsim->state.loses_power)
		sim_power_cycle(sim, ktime_get_ns());
	unlock_sim(lcdsim, flags);
	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(lcdsim_pm_ops, lcdsim_suspend, NULL);

/* Timers still run, so a software PWM that has not been brought to rest is seen to move. */
static const char *watch(const struct sim *sim, enum sim_pin pin, s64 since)
{
	if (!(sim->driven & SIM_PIN(pin)))
		return "undriven";
	if (sim->changed[pin] >= since)
		return "moving";
	return sim->levels & SIM_PIN(pin) ? "high" : "low";
}

/* No program runs any more, so tell the console. */
static void lcdsim_shutdown(struct platform_device *pdev)
{
	struct lcdsim *lcdsim = platform_get_drvdata(pdev);
	const struct sim *sim = &lcdsim->state.now.sim;
	s64 since = ktime_get_ns();

	if (!lcdsim_tells_at_shutdown)
		return;
	msleep(20);
	dev_emerg(&pdev->dev, "display %d, light %d, \"%.8s\"\n", sim->hd44780[0].display,
		  !!(sim->levels & SIM_PIN(SIM_RED)), sim->hd44780[0].ddram);
	dev_emerg(&pdev->dev, "dots %d, light %d, %5ph\n", sim->st7565r.display,
		  !!(sim->levels & SIM_PIN(SIM_RED)), sim->st7565r.ram[0]);
	dev_emerg(&pdev->dev, "LED chip %3ph\n", lcdsim->state.light.levels);
	dev_emerg(&pdev->dev, "soft PWMs %s, %s\n", watch(sim, SIM_BLUE, since),
		  watch(sim, SIM_GREEN, since));
}

static const struct of_device_id lcdsim_of_match[] = {
	{ .compatible = "test,lcdsim" },
	{ }
};

static struct platform_driver lcdsim_driver = {
	.probe = lcdsim_probe,
	.shutdown = lcdsim_shutdown,
	.driver = {
		.name = "lcdsim",
		.of_match_table = lcdsim_of_match,
		.pm = pm_sleep_ptr(&lcdsim_pm_ops),
	},
};

static struct platform_driver *const drivers[] = {
	&lcdsim_driver, &lcdsim_i2c_driver, &lcdsim_spi_driver, &lcdsim_bare_loop_driver,
};

static int __init lcdsim_init(void)
{
	int ret;

	lcdsim_directory = debugfs_create_dir("lcdsim", NULL);
	lcdsim_mischief_init(lcdsim_directory);
	if (IS_ENABLED(CONFIG_OF_OVERLAY))
		lcdsim_overlay_init(lcdsim_directory);
	ret = platform_register_drivers(drivers, ARRAY_SIZE(drivers));
	if (ret)
		debugfs_remove(lcdsim_directory);
	return ret;
}
module_init(lcdsim_init);

static void __exit lcdsim_exit(void)
{
	platform_unregister_drivers(drivers, ARRAY_SIZE(drivers));
	debugfs_remove(lcdsim_directory);
}
module_exit(lcdsim_exit);

MODULE_DESCRIPTION("A simulated LCD behind a GPIO controller, for gpiolcd's tests");
MODULE_LICENSE("GPL");
