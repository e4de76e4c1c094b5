using RevitFootings.Core.Codes;
using RevitFootings.Core.Detailing;
using RevitFootings.Core.Loads;
using RevitFootings.Core.Reporting;

namespace RevitFootings.Core.Foundations;

/// <summary>A pedestal as a column, by the simplified method of the French professional recommendations to EN 1992-1-1.</summary>
internal static class PedestalRules
{
    public const string Clause = "EN 1992-1-1 5.8, Recommandations professionnelles";

    /// <summary>The method stops at this slenderness.</summary>
    private const double MostSlender = 120;

    /// <summary>The method is for a centred load, so moments count as the load that would give the same edge stress.</summary>
    public static Ratio Compression(CodeRules rules, Pedestal pedestal, in StarterPattern bars, LimitState state, Forces forces, Trace? trace)
    {
        var (x, y) = (trace.Given("b_x", pedestal.X), trace.Given("b_y", pedestal.Y));
        var (mx, my) = (trace.Given("M_x", Math.Abs(forces.Mx)), trace.Given("M_y", Math.Abs(forces.My)));
        var demand = trace.Step("N_Ed", trace.Given("N", forces.N) + (6 * my / x) + (6 * mx / y), Unit.KiloNewton);

        // Nothing is known to hold its head, so it buckles as a cantilever.
        var side = trace.Given("b", Math.Min(pedestal.X, pedestal.Y));
        var slenderness = trace.Step("λ", 2 * trace.Given("l", pedestal.Height) * Math.Sqrt(12) / side, Unit.None);
        if (slenderness.Value > MostSlender)
        {
            return new(demand, 0);
        }

        var alpha = trace.Step("α", slenderness.Value <= 60 ? 0.86 / (1 + Term.Square(slenderness / 62)) : Term.Pow(32 / slenderness, 1.3), Unit.None);
        var steel = trace.Given("A_s", bars.Steel);
        var cover = trace.Given("d′", (pedestal.X - bars.SpanX) / 2);
        var kh = trace.Step("k_h", side.Value < 0.5 ? (0.75 + (0.5 * side)) * (1 - (6 * (steel / (x * y)) * (cover / side))) : 1, Unit.None);
        return new(demand, trace.Step("N_Rd", alpha * kh * ((x * y * rules.Fcd(state, trace)) + (steel * rules.Fyd(state, trace))), Unit.KiloNewton));
    }

    /// <summary>The links as a truss at 45°, EN 1992-1-1 6.2.3, in the worse direction.</summary>
    public static Ratio Shear(CodeRules rules, in StarterPattern bars, double linkDiameter, double spacing, LimitState state, Forces forces, Trace? trace)
    {
        var alongX = Math.Abs(forces.Hx) / bars.SpanX >= Math.Abs(forces.Hy) / bars.SpanY;
        var arm = trace.Given("z", alongX ? bars.SpanX : bars.SpanY);
        var links = trace.Given("A_sw", 2 * Bars.Area(linkDiameter)) / trace.Given("s", spacing) * arm * rules.Fyd(state, trace);
        var struts = 0.3 * trace.Given("b_w", alongX ? bars.Area.Y : bars.Area.X) * arm * (1 - (rules.ConcreteStrength(trace) / 250)) * rules.Fcd(state, trace);
        var shear = Term.Abs(alongX ? trace.Given("H_x", forces.Hx) : trace.Given("H_y", forces.Hy));
        return new(trace.Step("V_Ed", shear, Unit.KiloNewton), trace.Step("V_Rd", Term.Min(links, struts), Unit.KiloNewton));
    }
}
