#include "processing/chapters/chapters.h"

#include "processing/report/overviews.h"

#include <QRegularExpression>

namespace earthreturn {
namespace {

struct Recipe {
    const char* effects; // that need it, or kinds of metalwork; parted by spaces
    std::string words;
    const char* formula;
};

const std::vector<Recipe>& recipes() {
    static const std::vector<Recipe> all{
        {"fault_emf",
         message("Two parallel wires at the heights h₁ and h₂, a apart, over soil of resistivity ρ, have Carson's "
                 "mutual impedance. R₁ and R₂ are the distances to the wire and to its mirror image:"),
         "z(a) = jωμ₀/2π · [ ln(R₂/R₁) + ∫ 2/(λ + √(λ² + jωμ₀/ρ)) · exp(−λ(h₁ + h₂)) · cos(λa) dλ ],   λ = 0 … ∞"},
        {"fault_emf",
         message("The fault EMF of a section sheet is the sum below. A section's length l is its signed projection on "
                 "the power line. Its equivalent separation a is the mean where it is parallel, √(a₁·a₂) where it is "
                 "oblique, and 0.6 of the width each side where it crosses. The exact value integrates Sunde's "
                 "coupling of wire elements over both routes instead, for every place of the fault:"),
         "E = | Σ I · k · |z(a)| · l |"},
        {"fault_emf",
         message(
             "The screening factor k is given, or comes from a ladder network of the earth wires, rails and sheaths "
             "with their earths. The fault's current enters that network at the fault, and leaves it at each source. "
             "The factor is the highest EMF with them over the highest without. For one screen s that is "
             "earthed all along, between the lines 1 and 2, it is:"),
         "k = 1 − Z₁ₛ · Zₛ₂ / (Zₛₛ · Z₁₂)"},
        {"fault_voltage load_voltage",
         message("The voltage to earth at B is the EMF from an earthed end A to there. Where the ends are unknown, "
                 "either is taken as earthed. Leakage, sheaths and arresters act through the same ladder:"),
         "U = | E(A → B) |"},
        {"pipeline fence",
         message(
             "A pipeline or a fence is a ladder with the series impedance z and the leakage y, and its touch voltage "
             "is that to the soil beside it. A continuing end has the impedance Z₀. In an even field E over the length "
             "l, each insulated end has:"),
         "U = | E/γ · tanh(γl/2) |,   γ = √(z · y),   Z₀ = √(z/y)"},
        {"pipeline",
         message(
             "A pipe has the diameter D, and steel of ρₛ = 1.7e-7 Ω·m and μᵣ = 300, both typical. Its coating has the "
             "resistance r and the thickness t, and leaks no more than a bare pipe. The coating stress is the total "
             "voltage "
             "wherever it is buried:"),
         "z = √(jωμ₀μᵣρₛ)/πD + z(D/2),   y = πD · (1/r + jωε₀εᵣ/t)"},
        {"current_density",
         message("At a coating fault of 1 cm², which is d = 11.3 mm across, in local soil of resistivity ρ:"),
         "J = 8 · U / (ρ · π · d)"},
        {"earth_potential step_voltage",
         message("An electrode of radius r raises the soil at the distance x. The factor s holds what the earth wires "
                 "carry back and what all other electrodes add. The current I is cut so that no electrode rises above "
                 "1.1 times the source's voltage to earth. The step voltage is the fall over 0.8 m:"),
         "φ(x) = s · I · ρ/(2πr) · asin(r/x)"},
        {"total_voltage insulation",
         message("The total voltage adds the earth potentials of all towers and substations to the "
                 "EMF of the same fault, as phasors. It is held to the source's own voltage. Insulation takes the "
                 "higher of the two voltages, and is allowed 60% of its DC test voltage:"),
         "U = | E(A → B) + φ(B) − φ(A) |"},
        {"joint_voltage withstand",
         message(
             "Across an insulating joint stands the difference of its two sides' voltages, in the same fault. Across a "
             "transformer, a coil or a duct, the highest voltages of its sides and of the soil outside it add in "
             "full:"),
         "U = | U₁ − U₂ |,   U = |U₁| + |U₂| + |φ|"},
        {"arrester_current",
         message("The current I to earth at a site of arresters is shared by the tubes of its n wires:"), "i = I / n"},
        {"load_emf",
         message("The load EMF adds the part of the current in the earth, Iₑ, and that of the phases in full. A "
                 "railway has a train at the worst place of each feeding section, also with each substation out:"),
         "E = Iₑ · |Zₑ| + I · |Zₚ|"},
        {"body_current acoustic_shock",
         message("The electric field puts the potential V on open wires of the capacitance C, by Maxwell's "
                 "coefficients. The body current and the energy of an acoustic shock are:"),
         "I = ω · C · V,   W = C · V²"},
        {"noise",
         message(
             "The noise EMF weights each harmonic with p. The sensitivity η is 10^(−balance/20), E is the EMF along "
             "the line, and d and u are what the magnetic and the electric field put straight into the pair:"),
         "e = √( Σ p² · ((η · E)² + d² + u²) )"},
        {"telegraph", message("A telegraph circuit of the resistance R takes the load EMF, and a capacitive current:"),
         "i = √( (E/R)² + (ω · C · V)² )"}};
    return all;
}

} // namespace

void addMethod(Document& document, const Digest& digest) {
    const Wording& say = document.say;
    document.chapter(say(message("Method, version and checksums")));
    std::set<std::string> effects;
    for (const char* table : {"findings", "findings_protected"})
        for (const RowView& finding : Selection(digest.tables, table))
            effects.insert({finding.text("effect"), finding.text("line_kind")});
    for (const Recipe& recipe : recipes()) {
        if (std::none_of(effects.begin(), effects.end(),
                         [&](const std::string& effect) { return !effect.empty() && isAmong(effect, recipe.effects); }))
            continue;
        document.paragraph(say(recipe.words));
        document.formula(recipe.formula);
    }
    document.paragraph(say.run(
        {say(message("All values are rms. Steady effects of several power lines add in full at one frequency, and as "
                     "squares at different ones. Noise adds in full along joined circuits, and else as squares. A "
                     "railway's trains count once.")),
         say(message(
             "A pair is left out only when it has no crossing or section and every effect is under 5% of its limit, "
             "or when its fault acts only through other circuits and does no more than theirs. "
             "The columns ρ/3 and 3ρ give each value in soil of a third and of three times the resistivity.")),
         say(message("Shares of a limit are rounded upwards."))}));
    const ResultTable checksums = TableOf<RowView>("checksums")
                                      .field("item",
                                             [&](const RowView& row) {
                                                 const QString item = say(row.text("item"));
                                                 const auto end = item.indexOf(QRegularExpression("[^A-Z_]"));
                                                 const std::string* label =
                                                     termFor("parameter", item.left(end).toStdString());
                                                 return (label ? say(*label) + item.mid(end) : item).toStdString();
                                             })
                                      .field("SHA-256", textIn("value"))
                                      .filledWith(Selection(digest.tables, "run").where("group", "checksum"));
    document.table(say(message("Calculated with EarthReturn %1, from inputs with these checksums"),
                       resultOf(digest.tables, "version")),
                   Selection(checksums), {"item", "SHA-256"});
}

} // namespace earthreturn
