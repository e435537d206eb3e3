#pragma once

#include "core/victims/meter.h"
#include "core/victims/telecom_ladder.h"

namespace earthreturn {

/// Reads wires that carry no current: one end is earthed, and the voltage is the running sum of the EMF from there.
///
/// The screens' ladder first takes its share off each cell. A path's EMF is then the difference between the running
/// sums at its ends, as phasors. WireTreeMeter finds the worst ends of a whole plant, and WirePathMeter those of the
/// paths around one circuit. A reading's place is a tree of the reach, and two of its steps.
/// See "The plant" in docs/method.md.
class OpenWireMeter : public Meter {
public:
    struct Gauges {
        bool emf = true;
        bool voltages = true;
        bool addsAcrossTransformers = false; ///< Noise passes them, so the EMFs of the lengths between them add.
        bool includesSheath = false;         ///< The voltage is the sheath's where that is higher.
    };

    /// The meter that suits the plant. `screens` is null for a plant without any, and must outlive the meter.
    [[nodiscard]] static std::unique_ptr<OpenWireMeter> of(const Plant& plant, const TelecomLadder* screens,
                                                           Gauges gauges);

    [[nodiscard]] SingleMatrix respond(SingleMatrix fields, Acting acting) const override;
    [[nodiscard]] MetallicPath pathOf(const GaugeReading& reading) const override;

protected:
    OpenWireMeter(const Plant& measured, const TelecomLadder* screens, Gauges gauges)
        : Meter(measured), m_screens(screens), m_gauges(gauges) {}

    /// Some neighbouring points of one assessed circuit, in one response.
    class Points {
    public:
        /// `line` is the circuit's position among the assessed ones.
        Points(const OpenWireMeter& meter, int line, int first, int count, const Single* response,
               GaugeReading* readings, Envelopes* envelopes);

        /// False where no voltage against an end with this running sum can raise a reading or an envelope.
        [[nodiscard]] bool mayRaise(Single earthed) const {
            return m_envelopes || m_wireBox.farthestSquare(earthed) > square(m_voltage.value) ||
                   (m_insulation && m_sheathBox.farthestSquare(earthed) > square(m_insulation->value));
        }
        /// Raises the readings by the voltages of `count` points from `first` on, against that end.
        void readAgainst(Single earthed, int first, int count, const std::array<int, 3>& place);
        /// Raises the voltage by the sheath's own at those points, where that counts.
        void readSheath(int first, int count, const std::array<int, 3>& place);

    private:
        const Single* m_wires;
        const Single* m_toSheath; // null without screens
        bool m_includesSheath;
        GaugeReading& m_voltage;
        GaugeReading* m_insulation; // null for a circuit without a test voltage
        Envelopes* m_envelopes;
        PhasorBox m_wireBox;
        PhasorBox m_sheathBox; // of the wires too, since the insulation meets both voltages
    };

    /// In V: the highest voltage of the sheath itself. No gauge exceeds the wires' own values by more.
    [[nodiscard]] float highestOnSheath(const Single* response) const;
    /// In V: no gauge exceeds all that is induced in the plant, with the sheath's own voltage.
    [[nodiscard]] float boundWithoutCancelling(const Single* response) const {
        return static_cast<float>(plant.cells.variationOf(response)) + highestOnSheath(response);
    }

    const TelecomLadder* m_screens;
    Gauges m_gauges;
};

} // namespace earthreturn
