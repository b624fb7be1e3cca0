using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Http;

namespace SafeTest.AspNetCore.Caches.Responses;

/// <summary>Finds middleware in a built pipeline. Each step holds the next in its own field, in a closure or in its options.</summary>
internal static class Pipeline
{
    private const BindingFlags Declared = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    public static IEnumerable<TMiddleware> Find<TMiddleware>(RequestDelegate start)
    {
        var seen = new HashSet<object>(ReferenceEqualityComparer.Instance);
        var waiting = new Stack<object?>([start]);
        while (waiting.TryPop(out var step))
        {
            if (step is Delegate call)
            {
                waiting.Push(call.Target);
            }
            else if (step is not null && HoldsNext(step.GetType()) && seen.Add(step))
            {
                FieldsOf(step.GetType()).ForEach(field => waiting.Push(field.GetValue(step)));
            }
        }

        return seen.OfType<TMiddleware>();
    }

    private static bool HoldsNext(Type type) =>
        type.IsDefined(typeof(CompilerGeneratedAttribute)) || FieldsOf(type).Exists(field => field.FieldType == typeof(RequestDelegate));

    private static List<FieldInfo> FieldsOf(Type? type) => type is null ? [] : [.. type.GetFields(Declared), .. FieldsOf(type.BaseType)];
}
