# Old link: new link. Add a line whenever a published page or heading is renamed.
#   /patterns/old-id/: /patterns/new-id/
#   /patterns/id/#old-heading: /patterns/id/#new-heading
