using RevitFootings.Core.Codes;
using RevitFootings.Core.Detailing;
using RevitFootings.Core.Reporting;
using RevitFootings.Core.Sections;

namespace RevitFootings.Core.Foundations.Pad;

/// <summary>Reports the steel and the checks of a mat.</summary>
internal static class MatChecks
{
    public static void Add(DesignDraft draft, CodeRules code, PadShape shape, Mat mat, PadLoading[] loadings)
    {
        AddMain(draft, code, shape, mat.X, mat.ChooserX, loadings);
        if (mat.ChooserY is { } chooser)
        {
            AddMain(draft, code, shape, mat.Y, chooser, loadings);
        }
        else
        {
            AddRunners(draft, code, shape, mat.X, mat.Y, Suffix(mat.Y.Slot.Role));
        }
    }

    /// <summary>How the ids of a layer's checks end.</summary>
    public static string Suffix(string role) => role switch
    {
        BarRoles.TopX => "top-x",
        BarRoles.TopY => "top-y",
        _ => role,
    };

    private static void AddMain(DesignDraft draft, CodeRules code, PadShape shape, Layer layer, LayerChooser chooser, PadLoading[] loadings)
    {
        var (rules, demand, checks, suffix) = (chooser.Rules, chooser.Rules.Demand, draft.Checks, Suffix(layer.Slot.Role));
        draft.Steel.Add(Result(layer, demand.Moment(layer.Depth)));
        if (layer.Diameter == 0)
        {
            return;
        }

        var governing = demand.Governing(layer.Depth).Entry;
        checks.Add($"steel-{suffix}", demand.Method.Clause, Unit.SquareCentimetre, governing.Name, trace =>
        {
            var needed = demand.Steel(governing, layer.Depth, trace);
            needed = layer.Minimum > 0 ? trace.Step("A_s", Term.Max(needed, rules.Minimum(layer.Depth, trace)), Unit.SquareCentimetre) : needed;
            return new(needed, Provided(layer, shape.IsStrip, trace));
        });
        var bent = demand.Entries.Where(entry => entry.SizesSteel && !entry.Demand.IsStrut);
        checks.Add($"bending-{suffix}", Bending.Clause(code), Unit.None, bent, (entry, trace) => demand.Compression(entry, layer.Depth, trace));
        var cracked = demand.Entries.Where(entry => !entry.SizesSteel);
        checks.Add($"crack-{suffix}", CrackWidth.Clause, Unit.FineMillimetre, cracked, (entry, trace) => demand.Crack(entry, rules.Section(layer), trace));
        if (layer.Provided > 0 && rules.Survey(layer, chooser.Stations).Station is >= 0 and var index)
        {
            AddAnchorage(checks, code, $"anchorage-{suffix}", rules, layer, chooser.Stations[index], loadings[chooser.Stations[index].Loading]);
        }

        if (layer.Ends == BarEnds.Staggered)
        {
            AddStagger(checks, $"stagger-{suffix}", rules, layer, chooser.Stations);
        }

        checks.AddRule($"ends-{suffix}", code.Clause("EN 1992-1-1 8.4, 9.8.2.2", "DTU 13.12 annexe 2"), Unit.Millimetre, trace =>
            rules.Ends(layer, governing.Demand.IsStrut, trace));
        AddSpacing(checks, code, shape, layer, true, suffix);
        checks.AddRule($"diameter-{suffix}", code.Clause("EN 1992-1-1 4.4.1.2, 9.8.2.1", "BAEL A.7.2,4"), Unit.Millimetre, trace => rules.BarSize(layer, trace));
        if (code.IsBael && !demand.IsTop)
        {
            checks.AddRule($"edge-{suffix}", "DTU 13.12 annexe 2", Unit.Metre, trace => rules.EdgeThickness(layer, trace));
        }

        var real = shape.H - layer.Slot.Cover - (layer.Diameter / 2);
        if (layer.Slot.ImposedDepth is { } imposed && imposed > real + 0.001)
        {
            draft.Messages.Add(Message.Warning("pad.imposed-depth", demand.Axis.Suffix, Unit.Metre.Of(imposed), Unit.Metre.Of(real)));
        }
    }

    private static void AddAnchorage(CheckList checks, CodeRules code, string id, LayerRules rules, Layer layer, TieStation station, PadLoading loading) =>
        checks.Add(
            id,
            code.Clause("EN 1992-1-1 9.8.2.2", "BAEL A.6.1,2"),
            Unit.Millimetre,
            [loading],
            (known, trace) => rules.Anchored(layer, station, known, trace),
            rule: true);

    private static void AddStagger(CheckList checks, string id, LayerRules rules, Layer layer, TieStation[] stations) =>
        checks.AddRule(id, "EN 1992-1-1 9.8.2.2", Unit.KiloNewton, trace => rules.Stagger(layer, stations, trace));

    private static void AddSpacing(CheckList checks, CodeRules code, PadShape shape, Layer layer, bool isMain, string suffix) =>
        checks.AddRule($"spacing-{suffix}", code.Clause("EN 1992-1-1 8.2, 9.3.1.1", "BAEL A.7.2, A.8.2,4"), Unit.Millimetre, trace =>
            LayerRules.Spacing(code, shape.H, layer, isMain, trace));

    private static void AddRunners(DesignDraft draft, CodeRules code, PadShape shape, Layer main, Layer layer, string suffix)
    {
        draft.Steel.Add(Result(layer, 0));
        draft.Checks.AddRule($"steel-{suffix}", code.Clause("EN 1992-1-1 9.3.1.1(2)", "DTU 13.12 2.5"), Unit.SquareCentimetre, trace =>
        {
            var share = StripRunners.Share(code, Math.Max(main.Required, main.Minimum), shape.X, trace);
            var tie = StripRunners.LeastTie(code, main);
            return new(trace.Step("A_s", tie > 0 ? Term.Max(share, trace.Given("A_s,min", tie)) : share, Unit.SquareCentimetre), Provided(layer, false, trace));
        });
        AddSpacing(draft.Checks, code, shape, layer, false, suffix);
        draft.Checks.AddRule($"diameter-{suffix}", code.Clause("EN 1992-1-1 4.4.1.2", "BAEL A.7.2,4"), Unit.Millimetre, trace => LayerRules.Covered(layer, trace));
    }

    private static Term Provided(Layer layer, bool perMetre, Trace? trace)
    {
        var bar = trace.Pi() * Term.Square(trace.Given("Ø", layer.Diameter)) / 4;
        return trace.Step("A_s,prov", perMetre && layer.Count > 0 ? bar / trace.Given("s", layer.Spacing) : trace.Given("n", layer.Count) * bar, Unit.SquareCentimetre);
    }

    private static SteelResult Result(Layer layer, double moment) => new()
    {
        Role = layer.Slot.Role,
        Moment = moment,
        Required = layer.Required,
        Minimum = layer.Minimum,
        Provided = layer.Provided,
        EffectiveDepth = layer.Depth,
        Anchorage = layer.Anchorage,
        Ends = layer.Ends,
        Diameter = layer.Diameter,
        Count = layer.Count,
        Spacing = layer.Spacing,
    };
}
