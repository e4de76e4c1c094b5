using RevitFootings.Core.Codes;
using RevitFootings.Core.Geometry;
using RevitFootings.Core.Reporting;
using RevitFootings.Core.Soil;

namespace RevitFootings.Core.Foundations;

/// <summary>A loading with its contact pressure solved. Without equilibrium the pressure is nil, and the soil checks fail.</summary>
internal sealed record BasePush(BaseLoading Loading) : INamedCase
{
    public PressurePlane Pressure { get; } = Loading.Pressure() ?? default;

    /// <summary>The weights, as a pressure.</summary>
    public double Burden { get; } = Loading.CountedBurden / Loading.Base.Area;

    public string Name => Loading.Name;

    public LimitState State => Loading.State;

    public bool IsUltimate => Loading.Situation.Combination.IsUltimate;

    public bool IsEccentric => Math.Abs(Loading.Applied.Mx) + Math.Abs(Loading.Applied.My) > 1e-9;

    public bool IsLifted => ContactPressure.Extremes(Loading.Base, Pressure).Min < -1e-9;

    /// <summary>Those that size steel or open cracks.</summary>
    public static List<BasePush> ForSteel(DesignContext context, IEnumerable<BaseLoading> loadings) =>
        [.. loadings.Where(loading => context.LoadsSteel(loading.State)).Select(loading => new BasePush(loading))];

    /// <summary>On the net basis no weight hogs a base that has lifted, so the user is told.</summary>
    public static IEnumerable<Message> Remarks(IEnumerable<BasePush> pushes) => pushes
        .Where(push => !push.Loading.CountsBurden && push.IsLifted)
        .Take(1).Select(_ => Message.NotChecked("pad.net-basis-lifted"));

    /// <summary>The worst of each limit state, of a moment found by integrating the pressure.</summary>
    public static List<SectionMoment> Worst(IEnumerable<BasePush> pushes, Func<BasePush, double> moment, string source) =>
    [
        .. pushes.Select(push => (push.Name, push.State, Moment: Math.Max(0, moment(push))))
            .GroupBy(found => found.State, (_, same) => same.MaxBy(found => found.Moment))
            .Select(worst => new SectionMoment(worst.Name, worst.State, worst.Moment, trace => trace.Found("M_Ed", worst.Moment, Unit.KiloNewtonMetre, source))),
    ];

    public OverhangLoad On(Polygon part, Point2 outward, double at) => OverhangLoad.On(part, outward, at, Pressure, Burden);
}
