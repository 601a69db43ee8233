// SPDX-License-Identifier: GPL-2.0-only
/* The module: a class, and a driver for each transport that the kernel has. */
#include <linux/module.h>

#include "gpiolcd.h"

static const struct {
	int (*add)(void);
	void (*remove)(void);
} parts[] = {
	{ gpiolcd_class_init, gpiolcd_class_exit },
	{ gpiolcd_gpio_register, gpiolcd_gpio_unregister },
#if IS_ENABLED(CONFIG_I2C)
	{ gpiolcd_i2c_register, gpiolcd_i2c_unregister },
#endif
#if IS_ENABLED(CONFIG_SPI_MASTER)
	{ gpiolcd_spi_register, gpiolcd_spi_unregister },
#endif
};

static void remove_parts(size_t count)
{
	while (count--)
		parts[count].remove();
}

static int __init gpiolcd_init(void)
{
	for (size_t i = 0; i < ARRAY_SIZE(parts); i++) {
		int ret = parts[i].add();

		if (ret) {
			remove_parts(i);
			return ret;
		}
	}
	return 0;
}
module_init(gpiolcd_init);

static void __exit gpiolcd_exit(void)
{
	remove_parts(ARRAY_SIZE(parts));
}
module_exit(gpiolcd_exit);

MODULE_DESCRIPTION("Character LCDs, and small graphic LCDs and OLEDs");
MODULE_LICENSE("GPL");
