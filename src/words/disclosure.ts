// The choice of what a link or a report tells of the chain's sales.

export const SALES_IN_LINK = {
  label: 'Include the sales',
  hint: 'Without them, the reader gets the same sites and customers, but no sales, spend or forecast. Stores that are marked to keep stay marked.',
};

export const BACKUP_HOLDS_SALES =
  'The scenario’s file holds your sales, so keep it to yourself. A city’s file never does.';

export const IN_A_REPORT = {
  forecasts: {
    label: 'Include what the new sites would sell',
    hint: 'This gives a figure for each new site and for any premises. It shows roughly what a customer is worth, but not what any store sells today.',
  },
  sales: {
    label: 'Include our stores’ own sales',
    hint: 'This adds the stores’ sales beside their forecasts, the spend for each customer, and the change in all our sales. Tick it only for a reader who may see them.',
  },
};

export const SALES_LEFT_OUT = 'The stores’ own sales are confidential, and are left out.';
export const FORECASTS_LEFT_OUT = 'What the new sites would sell is left out.';
