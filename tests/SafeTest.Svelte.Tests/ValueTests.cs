namespace Scenarios;

// Values cross in the same way in each framework, so the quick run leaves them to React.
[TestCategory("Full")]
public partial class ValueTests;
