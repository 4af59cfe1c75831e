/** What the dashboard's lists ask for. Each takes `$first`, and those of one project take its `$id`. */
export const PAGES = {
  portfolio: `query ($first: Int) {
    projects(first: $first) {
      totalCount
      nodes {
        id name role daysSinceLastReport openAlertCount planChanged
        status { zone bufferConsumed chainComplete }
        baseline { promiseDate }
        forecast { p50Date onTimeProbability }
        trail { chainComplete bufferConsumed }
      }
    }
  }`,
  "portfolio with alerts": `query ($first: Int) {
    projects(first: $first) { nodes { name alerts(first: 3) { totalCount nodes { title } } } }
  }`,
  "alert list": `query ($first: Int) {
    alerts(first: $first) {
      totalCount
      nodes { id title evidence task { name } worth { description } project { name status { zone } } }
    }
  }`,
  "work list": `query ($first: Int) {
    workList(first: $first) {
      totalCount
      nodes { stage task { name threat } latestReport { asOf } project { name role status { zone } } }
    }
  }`,
  "report log": `query ($id: ID!, $first: Int) {
    project(id: $id) { reports(first: $first) { totalCount nodes { asOf task { name } reportedBy { name } } } }
  }`,
};
