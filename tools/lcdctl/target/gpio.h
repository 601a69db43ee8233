/* SPDX-License-Identifier: GPL-2.0-only */
/* The little of libgpiod that lcdctl needs, the same for versions 1.6 and 2. */
#ifndef GPIO_H
#define GPIO_H

#include <stdbool.h>

#define GPIO_MAX_GROUP	8

struct gpiod_chip;

/* Lines that change together. Values are bit masks, with the first line in bit 0. */
struct gpio_group;

extern const int gpio_api_version;

/* These return NULL or a negative number for a failure, with errno set. */
struct gpiod_chip *gpio_chip_open(const char *path);
char *gpio_chip_label(struct gpiod_chip *chip);
unsigned int gpio_chip_lines(struct gpiod_chip *chip);
char *gpio_line_holder(struct gpiod_chip *chip, unsigned int line);

struct gpio_group *gpio_request(struct gpiod_chip *chip, const unsigned int *lines, int count,
				bool active_low, bool pull_inactive, unsigned int values);
int gpio_set(struct gpio_group *group, unsigned int values);
int gpio_get(struct gpio_group *group);
int gpio_turn(struct gpio_group *group, bool input);

#endif
