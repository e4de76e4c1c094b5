using RevitFootings.Core.Codes;
using RevitFootings.Core.Detailing;
using RevitFootings.Core.Reporting;

namespace RevitFootings.Core.Foundations.Pad;

/// <summary>The bars along a strip. Their areas are for its whole width.</summary>
internal static class StripRunners
{
    /// <summary>A fifth of the main steel per metre of width; a quarter under BAEL.</summary>
    public static Term Share(CodeRules rules, double main, double width, Trace? trace) =>
        trace.Given("A_s,x", main) * trace.Given("B", width) / (rules.IsBael ? 4 : 5);

    /// <summary>The tie of DTU 13.12, which a strip without transverse steel keeps under any code.</summary>
    public static double LeastTie(CodeRules rules, Layer main) =>
        rules.IsBael || main.Count == 0 ? rules.StripTie : rules.Settings.StripMinimumSteel ?? 0;

    public static Layer Choose(DesignContext context, in PadShape shape, LayerSlot slot, Layer main)
    {
        var (rules, detailing, width, thickness) = (context.Rules, context.Settings.Detailing, shape.X, shape.H);
        var required = Share(rules, main.Required, width, null).Value;
        var minimum = Math.Max(Share(rules, main.Minimum, width, null).Value, LeastTie(rules, main));
        var widest = Math.Min(detailing.MaxSpacing, MatSpacing.Widest(rules, thickness, isMain: false));
        Layer With(double diameter)
        {
            var spread = slot.Spread(width, diameter) - (IsLapped(context, slot) ? diameter : 0);
            var forSpacing = Math.Max(2, Rounding.Steps(spread, widest) + 1);
            var count = slot.Imposed?.CountOver(spread) ?? Math.Max(forSpacing, Rounding.Steps(Math.Max(required, minimum), Bars.Area(diameter)));
            var layer = new Layer
            {
                Slot = slot,
                Diameter = diameter,
                Count = count,
                Spacing = count > 1 ? spread / (count - 1) : width,
                Depth = slot.DepthOf(thickness, diameter),
                Required = required,
                Minimum = minimum,
                Provided = count * Bars.Area(diameter),
                Anchorage = Anchorage.Full(rules, diameter),
            };
            var steel = new Ratio(Math.Max(required, minimum), layer.Provided);
            var spacing = LayerRules.Spacing(rules, thickness, layer, isMain: false, null);
            return layer with { Excess = Math.Max(Math.Max(steel.Utilisation, spacing.Utilisation), LayerRules.Covered(layer, null).Utilisation) };
        }

        return (slot.Imposed is { } choice ? [choice.Diameter] : detailing.BarDiameters).Select(With)
            .OrderBy(layer => Math.Max(1, layer.Excess))
            .ThenBy(layer => layer.Spacing < detailing.MinSpacing && layer.Count > 2)
            .ThenBy(layer => BarPreference.Score(layer.Provided, layer.Diameter))
            .First();
    }

    public static bool IsLapped(DesignContext context, in LayerSlot slot) =>
        (context.Foundation.Size.Y ?? 1) - (2 * slot.EndCover) > context.Settings.Detailing.StockLength;
}
