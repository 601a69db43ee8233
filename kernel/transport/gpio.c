// SPDX-License-Identifier: GPL-2.0-only
/* A panel whose bus is bit-banged on GPIO lines: the platform driver. */
#include <linux/platform_device.h>

#include "../gpiolcd.h"

/* The node's GPIO lines are taken for every transport, and this one needs nothing else. */
static int gpio_connect(struct gpiolcd *lcd)
{
	lcd->port.carrier = LCD_ON_LINES;
	return 0;
}

static const struct gpiolcd_transport gpio_transport = {
	.name = "gpio",
	.connect = gpio_connect,
};

static int gpio_probe(struct platform_device *pdev)
{
	return gpiolcd_probe(&pdev->dev, device_get_match_data(&pdev->dev), &gpio_transport);
}

static void gpio_shutdown(struct platform_device *pdev)
{
	gpiolcd_shutdown(platform_get_drvdata(pdev));
}

static struct platform_driver gpio_driver = {
	.probe = gpio_probe,
	.shutdown = gpio_shutdown,
	.driver = {
		.name = "gpiolcd",
		.of_match_table = gpiolcd_of_match,
		.pm = pm_sleep_ptr(&gpiolcd_pm_ops),
	},
};

int gpiolcd_gpio_register(void)
{
	return platform_driver_register(&gpio_driver);
}

void gpiolcd_gpio_unregister(void)
{
	platform_driver_unregister(&gpio_driver);
}
