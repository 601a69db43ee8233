// SPDX-License-Identifier: GPL-2.0-only
/* An empty program, but for its library: the least that any libgpiod tool takes to start. */
const char *gpiod_api_version(void);

int main(void)
{
	return !gpiod_api_version();
}
