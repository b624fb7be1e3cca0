using System.Collections.Concurrent;
using SafeTest.Points;
using SafeTest.Runtime;

namespace SafeTest.Core.Points;

/// <summary>The points that one test has overridden or spied on.</summary>
internal sealed class TestOverrides
{
    private readonly ConcurrentDictionary<PointKey, ArmedPoint> points = new();

    /// <summary>Called when the test arms a point, to tell an app in another process.</summary>
    public Action<PointInfo>? OnArmed { get; set; }

    public IEnumerable<ArmedPoint> All => points.Values.OrderBy(point => point.Info.Name, StringComparer.Ordinal);

    public ArmedPoint? Find(PointKey key) => points.GetValueOrDefault(key);

    public void Arm(TestScope test, PointInfo info, Func<PointSignature> describe, Func<Invocation, object?>? behaviour)
    {
        info.EnsureGuarded();
        var point = points.GetOrAdd(info.Key, _ => new ArmedPoint(info, describe));
        var changesBehaviour = point.IsReplaced || behaviour is not null;
        point.Use(behaviour);
        test.Handle(info.Key, point.Handle);
        OnArmed?.Invoke(info);
        info.InPage?.Claim(test, changesBehaviour);
    }

    public void Reset(TestScope test, PointInfo info)
    {
        if (Find(info.Key) is { IsReplaced: true } point)
        {
            point.Use(null);
            info.InPage?.Claim(test, changesBehaviour: true);
        }
    }
}
