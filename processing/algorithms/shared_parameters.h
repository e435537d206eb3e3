#pragma once
#include "processing/algorithms/form.h"

namespace earthreturn {

// The groups of parameters that several algorithms share. processing/layers reads them.
void addPower(Form& form, Need need = Need::Required);
void addTelecom(Form& form, Need need = Need::Required);
void addSectionRules(Form& form);
void addSettings(Form& form);
void addCatalogue(Form& form);
void addCosts(Form& form);
void addDesignRules(Form& form);
void addReportOptions(Form& form);
void addAdditions(Form& form);
void addTerrain(Form& form);
void addClimate(Form& form);
void addCircuits(Form& form);
void addBudget(Form& form);
void addEquipment(Form& form);
void addLineKind(Form& form);
void addZoneSettings(Form& form);

} // namespace earthreturn
