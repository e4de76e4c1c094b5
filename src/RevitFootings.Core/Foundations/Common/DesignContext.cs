using RevitFootings.Core.Codes;
using RevitFootings.Core.Loads;
using RevitFootings.Core.Reporting;
using RevitFootings.Core.Sections;
using RevitFootings.Core.Soil;

namespace RevitFootings.Core.Foundations;

/// <summary>What is known of a valid foundation before it has a size: its code, its combinations and its soil checks.</summary>
internal sealed class DesignContext
{
    public DesignContext(Foundation foundation)
    {
        Foundation = foundation;
        Rules = new(foundation.Settings.Code);
        Areas = [.. foundation.Supports.Select(AreaOf)];
        var combinations = Loads.Combinations.Of(Rules, [.. foundation.Supports.Select(LoadsOnTheFooting)]);
        Combinations = [.. (combinations ?? []).Select(WithPedestals)];
        Ultimate = [.. Combinations.Where(combination => combination.IsUltimate)];
        Situations = Situation.Of(Combinations, Settings.Soil);
        Soil = new(Rules, Settings.Soil, Combinations);
        CrackState = Rules.IsBael || Settings.Code.CrackWidthLimit is null ? null
            : Has(LimitState.QuasiPermanent) ? LimitState.QuasiPermanent
            : LimitState.Service;
        Refusal = combinations is null ? Message.Error("loads.too-many-actions", Loads.Combinations.MostPatterns) : FindRefusal();
    }

    public Foundation Foundation { get; }

    public DesignSettings Settings => Foundation.Settings;

    public CodeRules Rules { get; }

    public Covers Covers => Rules.Covers;

    /// <summary>The section of each support on the footing: the pedestal's where there is one.</summary>
    public IReadOnlyList<LoadedArea> Areas { get; }

    /// <summary>Their forces are on the footing's top face: a pedestal's height and weight are already in them.</summary>
    public IReadOnlyList<Combination> Combinations { get; }

    public IReadOnlyList<Combination> Ultimate { get; }

    public IReadOnlyList<Situation> Situations { get; }

    public SoilChecks Soil { get; }

    /// <summary>The state in which the crack width is to be checked; null when it is not.</summary>
    public LimitState? CrackState { get; }

    /// <summary>Why the loads do not allow a design. The soil's own reason is <see cref="SoilChecks.Refusal"/>.</summary>
    public Message? Refusal { get; }

    /// <summary>True for the states that size steel or open cracks.</summary>
    public bool LoadsSteel(LimitState state) => Rules.SizesSteel(state) || state == CrackState;

    /// <summary>What stands on the footing: a pedestal is concrete whatever it carries.</summary>
    public SupportMaterial MaterialOf(int support) => Foundation.Supports[support] is { Pedestal: null } bare ? bare.Material : SupportMaterial.Concrete;

    private static LoadedArea AreaOf(Support support) => support switch
    {
        { Pedestal: { } pedestal } => new(pedestal.X, pedestal.Y, support.At),
        { Diameter: { } diameter } => new(diameter, diameter, support.At, IsRound: true),
        _ => new(support.X ?? 0, support.Y ?? 1, support.At, IsWall: support.Y is null),
    };

    private static IReadOnlyList<Load> LoadsOnTheFooting(Support support) => support.Pedestal is { } pedestal
        ? [.. support.Loads.Select(load => load with { Forces = load.Forces.ToOrigin(new(0, 0, pedestal.Height)) })]
        : support.Loads;

    private bool Has(LimitState state) => Combinations.Any(combination => combination.State == state);

    private Combination WithPedestals(Combination combination)
    {
        if (Foundation.Supports.All(support => support.Pedestal is null))
        {
            return combination;
        }

        var weight = combination.WeightFactor * Settings.Code.ConcreteWeight;
        return combination with
        {
            Pedestals = Settings.Code.ConcreteWeight * Foundation.Supports.Sum(support => support.Pedestal?.Volume ?? 0),
            Forces = [.. Foundation.Supports.Zip(combination.Forces, (support, forces) =>
                support.Pedestal is { } pedestal ? forces + new Forces(weight * pedestal.Volume) : forces)],
        };
    }

    private Message? FindRefusal()
    {
        var unloaded = Foundation.Supports.ToList().FindIndex(support => support.Loads.Count == 0);
        var lacksService = (Rules.SizesSteel(LimitState.Service) && !Has(LimitState.Service)) || (CrackState is { } state && !Has(state));
        return Foundation.Supports.SelectMany(support => support.Loads).All(load => load.Forces == default) ? Message.Error("loads.none")
            : unloaded >= 0 ? Message.Error("loads.none-on-support", unloaded + 1)
            : Ultimate.Count == 0 ? Message.Error("loads.no-ultimate")
            : lacksService ? Message.Error("loads.cracking-needs-service")
            : null;
    }
}
