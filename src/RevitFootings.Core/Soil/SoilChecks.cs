using RevitFootings.Core.Codes;
using RevitFootings.Core.Loads;
using RevitFootings.Core.Reporting;

namespace RevitFootings.Core.Soil;

/// <summary>Every check of the soil under one base, for a size search or for the report.</summary>
internal sealed class SoilChecks
{
    private readonly SoilSettings soil;
    private readonly HashSet<LimitState> states;
    private readonly SoilRule[] bearing;
    private readonly SoilRule[] all;
    private readonly SoilRule[][] bindingByState;

    public SoilChecks(CodeRules rules, SoilSettings soil, IReadOnlyList<Combination> combinations)
    {
        this.soil = soil;
        states = [.. combinations.Select(combination => combination.State)];
        bearing = [.. SoilRules.Bearing(rules, soil)];
        all = [.. bearing, .. SoilRules.Others(rules, soil, states.Contains(LimitState.QuasiPermanent))];
        bindingByState = [.. Enum.GetValues<LimitState>().Select(state => Array.FindAll(all, rule => rule.Binding && rule.Applies(state)))];
    }

    /// <summary>Why bearing cannot be verified with these combinations; null when it can.</summary>
    public Message? Refusal
    {
        get
        {
            bool Covered(LimitState state) => states.Contains(state) && bearing.Any(rule => rule.Applies(state));

            // A lighter state cannot vouch for a heavier one: only a characteristic combination stands in for the ultimate ones.
            var unmatched = (states.Contains(LimitState.Ultimate) && !Covered(LimitState.Ultimate) && !Covered(LimitState.Service))
                || (states.Contains(LimitState.Seismic) && !Covered(LimitState.Seismic))
                || (states.Contains(LimitState.Accidental) && !Covered(LimitState.Accidental));
            return bearing.Length == 0 ? Message.Error("soil.no-resistance")
                : unmatched ? Message.Error("soil.no-matching-combination")
                : soil.SettlementLimit is not null && !all.Any(rule => rule.Id == "settlement" && rule.States.Any(states.Contains)) ? Message.Error("soil.settlement-needs-service")
                : null;
        }
    }

    /// <summary>An area below which bearing is sure to fail under these vertical loads.</summary>
    public double LeastArea(IEnumerable<(LimitState State, double Load)> loads) =>
        loads.SelectMany(load => bearing.Where(rule => rule.Applies(load.State)).Select(rule => load.Load / rule.Ceiling)).Append(0).Max() * (1 - 1e-6);

    public bool Passes(in BaseLoading loading)
    {
        foreach (var rule in bindingByState[(int)loading.State])
        {
            if (!rule.Verify(loading, null).Passes)
            {
                return false;
            }
        }

        return true;
    }

    public IEnumerable<Check> Verify(IReadOnlyList<BaseLoading> loadings)
    {
        var checks = new List<Check>();
        foreach (var rule in all)
        {
            var list = new CheckList();
            list.Add(
                rule.Id,
                rule.Clause,
                rule.Unit,
                loadings.Where(loading => rule.Applies(loading.State)),
                (loading, trace) => rule.Verify(loading, trace),
                rule.Binding);
            checks.AddRange(list.Items.Where(check => !rule.OnlyWhenLoaded || check.Demand > 0 || check.Fails));
        }

        return checks.WorstOfEach();
    }

    /// <summary>What went wrong or was left unchecked.</summary>
    public IEnumerable<Message> Remarks(IReadOnlyList<BaseLoading> loadings)
    {
        var borne = loadings.Where(loading => loading.State != LimitState.Equilibrium).ToList();
        foreach (var loading in borne.Where(loading => loading.Pressure() is null).Take(1))
        {
            yield return loading.Vertical(false, null).Value <= 0 ? Message.Error("soil.lifts-off", loading.Name) : Message.Error("soil.resultant-outside", loading.Name);
        }

        var pushed = borne.Any(loading => loading.Applied.Hx != 0 || loading.Applied.Hy != 0);
        if (pushed && !all.Any(rule => rule.Id == "sliding"))
        {
            yield return Message.NotChecked("soil.sliding-not-checked");
        }

        if (pushed && soil.NetResistance is not null)
        {
            yield return Message.Note("soil.net-includes-inclination");
        }

        if (SoilRules.FrictionServesSlidingOnly(soil))
        {
            yield return Message.Note("soil.friction-for-sliding");
        }

        if (bearing.Any(rule => rule.Id == SoilRules.Service) && !states.Contains(LimitState.Service))
        {
            yield return Message.NotChecked("soil.service-not-checked");
        }

        if (soil.Modulus is not null && !states.Overlaps([LimitState.Service, LimitState.QuasiPermanent]))
        {
            yield return Message.NotChecked("soil.settlement-needs-service");
        }
    }

    /// <summary>The envelope over the loadings that have an equilibrium; null when none has.</summary>
    public static PressureEnvelope? Envelope(IEnumerable<BaseLoading> loadings)
    {
        (BaseLoading Loading, PressurePlane Plane)? peak = null;
        var (max, min) = (double.MinValue, double.MaxValue);
        foreach (var loading in loadings)
        {
            if (loading.Pressure() is { } plane)
            {
                var extremes = ContactPressure.Extremes(loading.Base, plane);
                (max, peak) = extremes.Max > max ? (extremes.Max, (loading, plane)) : (max, peak);
                min = Math.Min(min, Math.Max(0, extremes.Min));
            }
        }

        return peak is { } worst ? new(max, min, worst.Loading.Name, [new(worst.Loading.Base.Outline, worst.Plane)]) : null;
    }
}
