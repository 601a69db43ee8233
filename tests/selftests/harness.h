/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel's test harness, with a panel for each test. */
#ifndef HARNESS_H
#define HARNESS_H

#include <kselftest_harness.h>

#include "rig.h"

/* The debug kernel is slow, and a test may sleep through an hour in no real time. */
#undef TEST_TIMEOUT_DEFAULT
#define TEST_TIMEOUT_DEFAULT	4800

/* Each test runs in its own process, so each has its own rig. */
static struct rig the_rig, *const rig = &the_rig;

/* A fixture whose tests start on a fresh @panel, and fail if they break one of its limits. */
#define PANEL_FIXTURE(name, panel)				\
	FIXTURE(name) {};					\
	FIXTURE_SETUP(name) { rig_start(rig, panel); }		\
	FIXTURE_TEARDOWN(name) { EXPECT_TRUE(rig_finish(rig)); }

/* As PANEL_FIXTURE(), but each test runs on every panel given by ON_PANEL(). */
#define PANELS_FIXTURE(name)					\
	FIXTURE_VARIANT(name) { const char *panel; };		\
	PANEL_FIXTURE(name, variant->panel)

#define ON_PANEL(fixture, label, name)	FIXTURE_VARIANT_ADD(fixture, label) { name }

/* For a panel on an I2C adapter or an SPI controller, which only the VM has */
#ifdef ON_HOST
#define ON_VM_PANEL(...)
#else
#define ON_VM_PANEL	ON_PANEL
#endif

#define EXPECT_GLASS(text)	EXPECT_STREQ(text, rig_glass(rig))
#define EXPECT_CAT(text)	EXPECT_STREQ(text, rig_cat(rig))

#endif
