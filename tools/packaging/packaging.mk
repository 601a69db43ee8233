# SPDX-License-Identifier: GPL-2.0-only

PREFIX	?= /usr/local

installer = $(Q)DESTDIR='$(DESTDIR)' PREFIX='$(PREFIX)' VERSION=$(VERSION) \
	tools/packaging/install.sh

.PHONY: install uninstall deb

install: all ## install the driver (with DKMS), the overlays and lcdctl
	$(installer) install $(OVERLAYS)

uninstall: ## undo that
	$(installer) uninstall

deb: ## build the gpiolcd-dkms and lcdctl packages in build/
	$(Q)tools/packaging/deb.sh $(VERSION)
