/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PORT_GPIO_H
#define PORT_GPIO_H

#include "gpio.h"
#include "setting/settings.h"

/* The data lines change together; every other pin is a group of its own. */
struct gpio_port {
	struct lcd_port port;
	struct gpio_group *groups[PINS], *data;
};

struct gpiod_chip *gpio_find_chip(const char *name, char **problem);
bool gpio_chip_has_header(struct gpiod_chip *chip);
bool gpio_names_header(const char *name);
char *gpio_line_problem(struct gpiod_chip *chip, unsigned int line);
void gpio_port_open(struct gpio_port *port, const struct settings *settings, unsigned int light);
void gpio_port_set_light(struct gpio_port *port, unsigned int light);

#endif
